import { join } from 'node:path';
import { Capture } from '../../../src/cli/programs/capture.js';
import { Encoding } from '../../../src/cli/programs/encoding.js';
import { Program } from '../../../src/cli/programs/program.js';
import { Shrinking } from '../../../src/cli/programs/shrinking.js';
import { onEachGraph } from '../../support/fake-child.js';
import { runOn } from '../../support/programs.js';
import { scratchFolder } from '../../support/scratch.js';

jest.mock('../../../src/cli/programs/child.js', () => jest.requireActual('../../support/fake-child.js'));

const folder = scratchFolder();

describe('a hang shrinks with a shorter timeout', () => {
  /** Takes 9 nodes down one at a time, on a program that would need `secondsFor(nodes)`. */
  async function shrink(secondsFor) {
    const limits = [];
    const run = async (input, seconds) => {
      limits.push(seconds);
      const ending = secondsFor(parseInt(input)) > seconds ? 'timeout' : { code: 0, signal: null };
      return { ending, stdout: new Capture(), stderr: new Capture() };
    };
    const program = new Program({ run, reset() {} }, new Encoding('plain', false), { timeout: 100 });
    const edgeless = (order) => ({ order, ends: new Int32Array() });
    await program.failureOn(edgeless(0));
    const first = { graph: edgeless(9), failure: await program.failureOn(edgeless(9)) };
    const shrinking = new Shrinking(program, first, () => {});
    await shrinking.run(function* () {
      for (let order = 8; yield edgeless(order);) order--;
    });
    const { best, flaky } = shrinking;
    return { order: best.graph.order, flaky, waits: limits.slice(2).filter((limit) => limit === 100).length };
  }

  test('and waits out the whole one once', async () => {
    expect(await shrink((nodes) => (nodes > 2 ? Infinity : 0))).toEqual({ order: 3, waits: 1 });
  });

  test('but a graph that is only slow is not reported', async () => {
    expect(await shrink((nodes) => 20 * nodes)).toMatchObject({ order: 6, flaky: undefined });
  });
});

describe('a failure that does not always repeat is flaky', () => {
  test('if an earlier graph caused it', async () => {
    const { code, err } = await runOn(
      'test tree --seed 1 --keep-alive',
      onEachGraph("if (count === 3) return 'tired'"),
    );
    expect([code, err]).toEqual([1, expect.stringContaining('flaky: it came back in 0 of 4 repeats.')]);
    expect(err).toContain('Try without --keep-alive.');
  });

  test('and still shrinks if it comes back at times', async () => {
    const LOG = JSON.stringify(join(folder, 'turns'));
    const program = onEachGraph(
      `fs.appendFileSync(${LOG}, '.'); if (n > 3 && fs.statSync(${LOG}).size % 2) return 'odd'`,
    );
    const { out, err } = await runOn('test tree --seed 1 --keep-alive', program);
    expect([out.slice(0, 4), err]).toEqual([
      '4 3\n',
      expect.stringContaining('came back in 2 of 4 repeats.'),
    ]);
  });
});
