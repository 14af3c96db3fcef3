import { execFile } from 'node:child_process';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { linesIn, newFile, savedIn } from '../support/regressions.js';
import { buildPackageIn } from '../support/scratch.js';

test('eight processes that append at once lose nothing and repeat nothing', async () => {
  const file = newFile();
  const folder = dirname(file);
  buildPackageIn(folder);
  // Each waits for all to start, and then saves ten long cases of its own and ten that all share.
  const script = `
    import * as fc from 'fast-check';
    import { regressions } from 'fast-check-planar/node';
    import { appendFileSync, statSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    const [file, worker] = process.argv.slice(1);
    appendFileSync('ready', '.');
    while (statSync('ready').size < 8) await setTimeout(5);
    for (let round = 0; round < 10; round++) {
      for (const name of ['all ' + round, (worker + ' ' + round).padEnd(5000)]) {
        try {
          fc.assert(fc.property(fc.constant(name), () => false), regressions(file, { path: '0' }));
        } catch (error) {
          if (!error.message.includes('Saved: ')) throw error;
        }
      }
    }`;
  const workers = [...'01234567'];
  const run = (worker) =>
    promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script, file, worker], {
      cwd: folder,
    });
  await Promise.all(workers.map(run));

  const names = [...workers, 'all'].flatMap((worker) =>
    [...'0123456789'].map((round) => `${worker} ${round}`),
  );
  expect(
    linesIn(file)
      .map((line) => JSON.parse(line).arguments[0].trim())
      .sort(),
  ).toEqual(names);
  expect(savedIn(file)).toHaveLength(90);
});
