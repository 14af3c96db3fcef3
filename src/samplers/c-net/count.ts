import { exactCounts } from '../../series/exact.js';
import { ANY, NetCounts } from './decomposition.js';

/** The c-nets on 3 to 10 nodes, counting the triangle. They start the recurrence. */
const FIRST_COUNTS = [1n, 1n, 7n, 73n, 879n, 11713n, 167423n, 2519937n];

/** Cubic polynomials, lowest coefficient first: one for each of seven counts in a row. */
const FACTORS = [
  [42147840n, 49975296n, 19267584n, 2408448n],
  [291529728n, 269461504n, 83615232n, 8692736n],
  [533308032n, 435701440n, 119431200n, 11026784n],
  [259749888n, 220560168n, 59988636n, 5361276n],
  [-45552288n, -9821452n, 1941468n, 418816n],
  [-16057320n, -11696062n, -2582841n, -180467n],
  [5063688n, 2370408n, 367734n, 18930n],
];
const DIVISOR = [255024n, 99918n, 13041n, 567n];

/** The number of c-nets on 4 or more nodes, by Theorem 2 of Bodirsky, Gröpl, Johannsen and Kang. */
export function countCNets(order: number): bigint {
  const size = order - 3;
  if (size < FIRST_COUNTS.length) return FIRST_COUNTS[size];
  const recent = FIRST_COUNTS.slice(1);
  for (let oldest = 1n; oldest <= size - FACTORS.length; oldest++) {
    const valueOf = (cubic: bigint[]): bigint => cubic.reduceRight((sum, next) => sum * oldest + next);
    recent.push(recent.reduce((sum, count, at) => sum + valueOf(FACTORS[at]) * count, 0n) / valueOf(DIVISOR));
    recent.shift();
  }
  return recent[recent.length - 1];
}

/** The number of c-nets whose outer face has this length, from 3 to `order` − 1. */
export function countByOuterFace(order: number, outerFace: number): bigint {
  const size = order - 3;
  return exactCounts(countCNets(order), (field) => [
    new NetCounts(field).reach(size).byKind[ANY][size][outerFace - 2],
  ])[0];
}
