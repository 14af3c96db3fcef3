import { ConstraintError } from '../../input/constraint-error.js';
import type { Option } from '../../input/options.js';
import { literal, setting, words } from '../../input/phrase.js';

/** Past this, tables grow slow for unlabeled trees, and the weights of rare labeled ones underflow. */
const MOST_DEGREE = 32;

export const degreesOption: Option = {
  expected: `a list of integers from 0 to ${MOST_DEGREE}, such as [1, 3], or left out to allow every degree`,
  accepts: (value) =>
    Array.isArray(value) &&
    Array.from(value).every((degree) => Number.isInteger(degree) && degree >= 0 && degree <= MOST_DEGREE),
  text: {
    expected: `a list of integers from 0 to ${MOST_DEGREE}, such as 1,3`,
    read: (text) => (/^\s*\d+\s*(,\s*\d+\s*)*$/.test(text) ? text.split(',').map(Number) : undefined),
  },
};

/** The degrees in ascending order, each once. */
export function sortedDegrees(degrees: readonly number[]): number[] {
  return [...new Set(degrees)].sort((a, b) => a - b);
}

/** Throws if no tree of any size has only these degrees. */
export function checkHasTree(degrees: readonly number[]): void {
  if (degrees.includes(0) || degrees.includes(1)) return;
  throw new ConstraintError(
    words`no tree has ${setting('degrees', degrees)}, because trees have leaves. Use ${literal([1, ...degrees])}.`,
  );
}

/**
 * Tells in constant time whether a tree with these degrees has a given node count. Growing a leaf
 * to degree d adds d − 1 nodes, and every tree but the single node grows like that from one edge.
 */
export function treeSizes(degrees: readonly number[]): (size: number) => boolean {
  const steps = degrees.filter((degree) => degree > 1).map((degree) => degree - 1);
  const [shortest = Infinity] = steps;
  // For each remainder by the shortest step, the least sum of steps that leaves it.
  const leastSums = [0];
  for (const pending = [0]; pending.length > 0;) {
    const sum = pending.shift() as number;
    for (const step of steps) {
      const remainder = (sum + step) % shortest;
      if (sum + step >= (leastSums[remainder] ?? Infinity)) continue;
      leastSums[remainder] = sum + step;
      pending.push(sum + step);
    }
  }
  const [hasSingleNode, hasLeaves] = [degrees.includes(0), degrees.includes(1)];
  return (size) =>
    size < 2 ? size === 1 && hasSingleNode : hasLeaves && size - 2 >= leastSums[(size - 2) % shortest];
}
