import { toWholeNumbers } from '../../algorithms/whole-numbers.js';
import type { Point } from './points.js';

const { max } = Math;

/** Exact areas of polygons on some points. They are whole numbers in a unit of their own until rounded. */
export class Areas {
  private readonly whole: bigint[];
  /** An area of 1 has 2 to this power units. */
  private readonly exponent: number;

  constructor(points: readonly Point[]) {
    this.whole = toWholeNumbers([...points.flatMap(({ x, y }) => [x, y]), 1]);
    this.exponent = 2 * (bitLengthOf(this.whole.pop() as bigint) - 1) + 1;
  }

  /** 2A = Σ (xᵢ yᵢ₊₁ − xᵢ₊₁ yᵢ), which is positive for a counterclockwise cycle. */
  of(cycle: readonly number[]): bigint {
    const { whole } = this;
    let sum = 0n;
    let from = cycle[cycle.length - 1];
    for (const to of cycle) {
      sum += whole[2 * from] * whole[2 * to + 1] - whole[2 * to] * whole[2 * from + 1];
      from = to;
    }
    return sum;
  }

  rounded(area: bigint): number {
    // Either the units or the power of two could be out of range on their own.
    const dropped = max(0, bitLengthOf(area) - 128);
    const power = dropped - this.exponent;
    return Number(area >> BigInt(dropped)) * 2 ** (power >> 1) * 2 ** (power - (power >> 1));
  }
}

function bitLengthOf(value: bigint): number {
  return value.toString(2).length;
}
