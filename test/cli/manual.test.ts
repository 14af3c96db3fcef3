import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCli } from '../support/command-line.js';

const page = readFileSync(join(__dirname, '../../docs/command-line.md'), 'utf8');
const blocks = [...page.matchAll(/^```console\n([^]*?)^```/gm)].map(([, block]) => block);

test('every command in the manual is in a block that is run', () => {
  expect(blocks.join('').match(/npx /g)).toHaveLength(page.match(/npx /g).length);
});

/** The lines after each `$` are all that its pipeline prints. */
test.each(blocks)('the manual is right about %s', async (block) => {
  const [home, scratch] = [process.cwd(), mkdtempSync(join(tmpdir(), 'manual-'))];
  process.chdir(scratch);
  try {
    for (const [, pipeline, expected] of block.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm)) {
      let [piped, errors] = [Buffer.alloc(0), ''];
      for (const stage of pipeline.split(' | ')) {
        const echoed = /^echo '(.*)'$/.exec(stage);
        const { bytes, err } = echoed
          ? { bytes: Buffer.from(`${echoed[1]}\n`), err: '' }
          : await runCli(stage.replace('npx fast-check-planar ', ''), piped);
        [piped, errors] = [bytes, errors + err];
      }
      expect(errors + piped.toString()).toBe(expected);
    }
  } finally {
    process.chdir(home);
    rmSync(scratch, { recursive: true });
  }
});
