import { spawnSync } from 'node:child_process';
import { buildPackageIn, scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
beforeAll(() => buildPackageIn(folder));

/** Calls `make` with ever more edges under a small heap. Returns the last count that worked, and the refusal. */
function growUntilRefused(make: string) {
  const script = `
    import { graphOf, parse } from 'fast-check-planar';
    const each = (count, write) => Array.from({ length: count }, (_, edge) => write(edge, (edge * 7 + 1) % count)).join('\\n');
    let count = 60_000;
    try {
      for (; ; count = Math.round(1.3 * count)) (() => void ${make})();
    } catch (error) {
      console.log(JSON.stringify([count, error.message]));
    }`;
  const flags = ['--max-old-space-size=160', '--input-type=module', '--eval', script];
  const { status, stdout } = spawnSync(process.execPath, flags, { cwd: folder, encoding: 'utf8' });
  expect(status).toBe(0);
  return JSON.parse(stdout);
}

test.each([
  'graphOf(3 * count, [])',
  'parse(each(count, (u, v) => `${u} ${v} 1.5`))',
  'parse(`from,to,${[..."abcdefghijklmnopqrstuvwxyz"]}\\n${each(count / 4, (u, v) => `${u},${v}${`,x${u}`.repeat(26)}`)}`)',
  'parse(`graph {${each(count / 2, (u, v) => `${u} -- ${v}`)}}`)',
  'parse(`<graphml><graph>${each(count / 2, (u, v) => `<edge source="${u}" target="${v}"/>`)}</graph></graphml>`)',
])('%s works, and is refused before the heap runs out', (make) => {
  const [count, message] = growUntilRefused(make);
  expect(count).toBeGreaterThan(60_000);
  expect(message).toMatch(
    /needs a heap of about \d+ MB, but it is limited to \d+ MB\. Run Node with --max-old-space-size=/,
  );
});
