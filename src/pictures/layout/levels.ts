import type { Rotation, Shape } from '../../algorithms/edge-list.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import type { Point } from '../../algorithms/plane-drawing.js';

const LEAF_GAP = 0.8;
/** Levels move apart until no edge is flatter than this, so that edges clear the nodes beside their ends. */
const LEAST_SLOPE = 0.55;

/** A rooted tree in levels below its root, with each node midway between its first and its last child. */
export function inLevels(tree: Shape, root: number): Point[] {
  const { order, ends } = tree;
  const rotation = tree.rotation ?? (embed(tree) as Rotation);
  const places = Array.from({ length: order }, () => ({
    depth: -1,
    parent: -1,
    childXs: [] as number[],
    x: 0,
  }));
  const reaches: number[] = [];
  let leaves = 0;
  const finish = (node: number): void => {
    const place = places[node];
    const { depth, parent, childXs } = place;
    // A leaf has no children to stand over, and takes the next free place.
    const [first = -LEAF_GAP * leaves++, last = first] = [childXs[0], childXs.at(-1)];
    place.x = (first + last) / 2;
    reaches[depth] = Math.max(reaches[depth] ?? 0, (first - last) / 2);
    if (parent >= 0) places[parent].childXs.push(place.x);
  };

  // The one face of a tree passes each edge downwards and then upwards. Clockwise is from right to left.
  places[root].depth = 0;
  for (let step = 0, dart = ends.indexOf(root); step < ends.length; step++, dart = rotation[dart ^ 1]) {
    const [from, to] = [ends[dart], ends[dart ^ 1]];
    if (places[to].depth >= 0) finish(from);
    else Object.assign(places[to], { depth: places[from].depth + 1, parent: from });
  }
  finish(root);
  const heights = [0];
  reaches.forEach((reach, depth) => heights.push(heights[depth] + Math.max(LEAF_GAP, LEAST_SLOPE * reach)));
  return places.map(({ x, depth }) => ({ x, y: heights[depth] }));
}
