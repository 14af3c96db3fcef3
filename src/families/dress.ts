import type { Shape } from '../algorithms/edge-list.js';
import type { Random } from '../random/random.js';
import { forwardArcs, type Specimen } from '../shrink/specimen.js';
import type { CommonConstraints } from './plan.js';

/** Gives a shuffled graph its directions and terminals. Its shuffled ends already point each edge at random. */
export function dress(shape: Shape, { directed, terminals }: CommonConstraints, random: Random): Specimen {
  return {
    shape,
    arcs: directed === true ? drawArcs(shape, random) : forwardArcs(shape),
    terminals: terminals === undefined ? undefined : drawNodes(shape.order, terminals, random),
  };
}

/** One edge in three goes both ways. A loop is its own opposite. */
function drawArcs({ ends }: Shape, random: Random): Int32Array {
  const arcs: number[] = [];
  for (let dart = 0; dart < ends.length; dart += 2) {
    arcs.push(dart);
    if (random.below(3) === 0 && ends[dart] !== ends[dart + 1]) arcs.push(dart + 1);
  }
  random.shuffle(arcs);
  return Int32Array.from(arcs);
}

/** The first steps of a shuffle of all nodes, which stores only the nodes that it has moved. */
function drawNodes(order: number, count: number, random: Random): number[] {
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, place) => {
    const other = place + random.below(order - place);
    const node = moved.get(other) ?? other;
    moved.set(other, moved.get(place) ?? place);
    return node;
  });
}
