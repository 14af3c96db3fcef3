import { graphOf } from 'fast-check-planar';
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackageIn, scratchFolder } from './support/scratch.js';

const folder = scratchFolder();

test('the demo passes, fails, shrinks, draws and replays', () => {
  buildPackageIn(folder);
  for (const name of ['demo.js', 'ford-fulkerson.js']) {
    cpSync(join(__dirname, '../examples', name), join(folder, 'examples', name));
  }
  const output = execFileSync(process.execPath, ['examples/demo.js'], { cwd: folder, encoding: 'utf8' });

  expect(output).toMatch(/Passed on 100[^]*Failed on run[^]*Shrunk to 3 nodes and 2 arcs[^]*Replaying/);
  const [shrunk, replayed] = output.match(/graphOf\(.*/g);
  expect(replayed).toBe(shrunk);
  expect(new Function('graphOf', `return ${shrunk}`)(graphOf).size).toBe(2);
  expect(readFileSync(join(folder, output.match(/Picture: (.*)/)[1]), 'utf8')).toMatch(/^<svg/);
});
