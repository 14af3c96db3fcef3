import { edgeCountOf, type Shape } from '../../algorithms/edge-list.js';
import { inverseOf } from '../../algorithms/lists.js';
import { Int32s } from '../../runtime/typed-arrays.js';
import { arcLabelsAt, nodeLabelsAt, type Specimen } from '../specimen.js';
import type { Reduction } from './reduction.js';

/** The specimen after a reduction of its shape, which must have a node for each terminal. */
export function follow(specimen: Specimen, reduction: Reduction): Specimen {
  const { shape, nodeOrigins, edgeOrigins } = reduction;
  // An old edge may have several heirs, so they are kept in linked lists.
  const firstHeirs = new Int32s(edgeCountOf(specimen.shape)).fill(-1);
  const nextHeirs = new Int32s(edgeOrigins.length);
  for (let edge = edgeOrigins.length - 1; edge >= 0; edge--) {
    nextHeirs[edge] = firstHeirs[edgeOrigins[edge]];
    firstHeirs[edgeOrigins[edge]] = edge;
  }
  const arcs: number[] = [];
  const arcOrigins: number[] = [];
  const hasArc = new Uint8Array(edgeOrigins.length);
  specimen.arcs.forEach((dart, arc) => {
    for (let edge = firstHeirs[dart >> 1]; edge >= 0; edge = nextHeirs[edge]) {
      // A two-way edge that has become a loop keeps one arc.
      if (hasArc[edge] && shape.ends[2 * edge] === shape.ends[2 * edge + 1]) continue;
      hasArc[edge] = 1;
      arcs.push(2 * edge + (dart & 1));
      arcOrigins.push(arc);
    }
  });
  return {
    shape,
    arcs: new Int32s(arcs),
    terminals: specimen.terminals && followTerminals(specimen.shape, specimen.terminals, reduction),
    graphAttributes: specimen.graphAttributes,
    ...nodeLabelsAt(specimen, nodeOrigins),
    ...arcLabelsAt(specimen, arcOrigins),
  };
}

/** A terminal whose node is gone or taken moves to a free neighbor, or else to the lowest free node. */
function followTerminals(old: Shape, terminals: readonly number[], reduction: Reduction): number[] {
  const images = reduction.nodeImages ?? inverseOf(reduction.nodeOrigins, old.order);
  const isTaken = new Uint8Array(reduction.shape.order);
  const take = (node: number): number => {
    if (node < 0 || isTaken[node]) return -1;
    isTaken[node] = 1;
    return node;
  };
  const moved = terminals.map((node) => take(images[node]));

  const placeOf = new Map(terminals.map((node, place) => [node, place]));
  old.ends.forEach((node, dart) => {
    const place = placeOf.get(node);
    if (place !== undefined && moved[place] < 0) moved[place] = take(images[old.ends[dart ^ 1]]);
  });
  let lowest = 0;
  return moved.map((node) => {
    if (node >= 0) return node;
    lowest = isTaken.indexOf(0, lowest);
    return take(lowest);
  });
}
