import type { EdgeList } from '../../algorithms/edge-list.js';
import { descend, type Descent } from '../../algorithms/isomorphism/descent.js';
import { findMatch } from '../../algorithms/isomorphism/isomorphism.js';
import { Partition } from '../../algorithms/isomorphism/partition.js';
import { Orbits } from '../../algorithms/union-find.js';
import { Int32s } from '../../runtime/typed-arrays.js';

const partition = new Partition();

/** Whether an automorphism swaps the two nodes, and keeps each of `fixed` in its place. */
export function canSwap(graph: EdgeList, first: number, second: number, fixed: readonly number[]): boolean {
  if (first === second) return true;
  partition.load(graph);
  for (const node of fixed) partition.pin(node);
  return (
    partition.cellOf[first] === partition.cellOf[second] &&
    findMatch(partition, descend(partition, [first, second]), [second, first]) !== undefined
  );
}

/** Whether the automorphisms of a cubic graph sort its darts into at most `limit` orbits. */
export function hasFewDartOrbits(graph: EdgeList, limit: number): boolean {
  const { order, ends } = graph;
  if (limit >= ends.length) return true;
  // Refinement alone tells no two nodes of a regular graph apart. The first load only lists the neighbors.
  partition.load(graph);
  partition.load(graph, shortCyclesAt(partition));
  const { cellOf } = partition;
  if (partition.cellCount > limit) return false;
  const kindOf = (dart: number): number => cellOf[ends[dart]] * order + cellOf[ends[dart ^ 1]];
  if (new Set(ends.map((_, dart) => kindOf(dart))).size > limit) return false;

  // Parallel darts share an orbit, so the last of them stands for all.
  const dartBetween = new Map<number, number>();
  ends.forEach((node, dart) => dartBetween.set(node * order + ends[dart ^ 1], dart));
  const imageOf = (dart: number, mapping: Int32Array): number =>
    dartBetween.get(mapping[ends[dart]] * order + mapping[ends[dart ^ 1]]) ?? dart;

  const orbits = new Orbits(ends.length);
  const found: { kind: number; descent: Descent }[] = [];
  for (let dart = 0; dart < ends.length; dart++) {
    if (orbits.lowestOf(dart) < dart) continue;
    const pair = [ends[dart], ends[dart ^ 1]];
    const kind = kindOf(dart);
    const isKnown = found.some((known) => {
      const mapping = known.kind === kind && findMatch(partition, known.descent, pair);
      if (mapping) orbits.merge(ends.map((_, other) => imageOf(other, mapping)));
      return mapping;
    });
    if (!isKnown && found.push({ kind, descent: descend(partition, pair) }) > limit) return false;
  }
  return true;
}

/** For each node, a number made of its closed walks of lengths 2 and 3. */
function shortCyclesAt({ order, neighbors }: Partition): Int32Array {
  const colors = new Int32s(order);
  for (let slot = 0; slot < 3 * order; slot++) {
    const node = (slot / 3) | 0;
    for (let second = 3 * neighbors[slot], last = second + 2; second <= last; second++) {
      const third = 3 * neighbors[second];
      if (neighbors[second] === node) colors[node] += 32;
      if (neighbors[third] === node || neighbors[third + 1] === node || neighbors[third + 2] === node) {
        colors[node]++;
      }
    }
  }
  return colors;
}
