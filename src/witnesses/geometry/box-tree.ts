import { ConstraintError } from '../../input/constraint-error.js';
import { withCommas } from '../../input/wording.js';
import type { Point, SideTest } from './points.js';

const { max, min } = Math;

/** A short segment takes some dozens of steps. Long ones draw on the spare steps. */
const STEPS_PER_SEARCH = 100;
const SPARE_STEPS = 50_000_000;

/** A rectangle with sides along the axes. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** A leaf has an item, and any other branch two children. */
interface Branch extends Bounds {
  readonly item?: number;
  readonly children?: readonly [Branch, Branch];
}

export function boundsOf(a: Point, b: Point): Bounds {
  return { minX: min(a.x, b.x), minY: min(a.y, b.y), maxX: max(a.x, b.x), maxY: max(a.y, b.y) };
}

/** Whether two rectangles have more in common than points of their sides. */
export function overlap(a: Bounds, b: Bounds): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
}

/** −1 if a rectangle has corners on both sides of a line, 0 if it only touches the line, and else 1. */
export function clearanceOf(box: Bounds, from: Point, to: Point, sideOf: SideTest): number {
  // These two corners are the farthest to either side.
  const rises = from.x < to.x === from.y < to.y;
  const [left, right] = rises ? [box.maxY, box.minY] : [box.minY, box.maxY];
  return sideOf(from, to, { x: box.minX, y: left }) * sideOf(from, to, { x: box.maxX, y: right });
}

/** Finds the rectangles that a segment meets. Each branch bounds half of its parent's rectangles. */
export class BoxTree {
  private readonly root?: Branch;
  private stepsLeft = SPARE_STEPS;

  constructor(
    boxes: readonly Bounds[],
    private readonly sideOf: SideTest,
  ) {
    if (boxes.length > 0) this.root = treeOf(boxes);
  }

  /** Visits each rectangle that has a point of the segment, if only on a side. */
  search(from: Point, to: Point, visit: (item: number) => void): void {
    const { minX, minY, maxX, maxY } = boundsOf(from, to);
    this.stepsLeft += STEPS_PER_SEARCH;
    const pending = this.root ? [this.root] : [];
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      this.stepsLeft--;
      if (branch.maxX < minX || maxX < branch.minX || branch.maxY < minY || maxY < branch.minY) continue;
      if (clearanceOf(branch, from, to, this.sideOf) > 0) continue;
      if (branch.children) pending.push(branch.children[1], branch.children[0]);
      else visit(branch.item as number);
    }
    if (this.stepsLeft < 0) {
      throw new ConstraintError(
        'so many edges pass close to so many others, or to boxes, that the search is past the limit of ' +
          `${withCommas(SPARE_STEPS)} steps. Use a smaller graph.`,
      );
    }
  }
}

/** Halves the rectangles along the axis on which their centers are most spread. The depth is log₂ n. */
function treeOf(boxes: readonly Bounds[]): Branch {
  const centers = [
    boxes.map(({ minX, maxX }) => minX / 2 + maxX / 2),
    boxes.map(({ minY, maxY }) => minY / 2 + maxY / 2),
  ];
  const isInFirstHalf = new Uint8Array(boxes.length);

  /** Takes the same items twice, sorted by x and by y, so that no level sorts again. */
  function branchOf(lists: number[][]): Branch {
    const { length } = lists[0];
    if (length === 1) {
      const [item] = lists[0];
      const { minX, minY, maxX, maxY } = boxes[item];
      return { minX, minY, maxX, maxY, item, children: undefined };
    }
    const [width, height] = lists.map(
      (list, axis) => centers[axis][list[length - 1]] - centers[axis][list[0]],
    );
    lists[width < height ? 1 : 0].forEach((item, rank) => (isInFirstHalf[item] = +(2 * rank < length)));
    const halves = [1, 0].map((half) =>
      lists.map((list) => list.filter((item) => isInFirstHalf[item] === half)),
    );
    const [a, b] = halves.map(branchOf);
    const [minX, minY] = [min(a.minX, b.minX), min(a.minY, b.minY)];
    return {
      minX,
      minY,
      maxX: max(a.maxX, b.maxX),
      maxY: max(a.maxY, b.maxY),
      item: undefined,
      children: [a, b],
    };
  }
  return branchOf(
    centers.map((center) => boxes.map((_, item) => item).sort((a, b) => center[a] - center[b])),
  );
}
