import type { Rotation, Shape } from '../../algorithms/edge-list.js';
import { traceFaces } from '../../algorithms/faces.js';
import { incidenceOf } from '../../algorithms/incidence.js';
import { embed } from '../../algorithms/planarity/planarity.js';
import { edit } from '../edit/edit.js';
import type { Reduction } from '../edit/reduction.js';

/**
 * Steps that keep parities, where a single deletion or contraction would not. Deleting the edges round a
 * face keeps every degree even. Contracting all edges at a node keeps a graph bipartite.
 */
export function* cycleReductions(shape: Shape, multi: boolean): Generator<Reduction> {
  const edgesIn = (darts: Int32Array, start: Int32Array, item: number): Int32Array =>
    darts.slice(start[item], start[item + 1]).map((dart) => dart >> 1);

  const around = incidenceOf(shape);
  for (let node = 0; node < shape.order; node++) {
    const contractEdges = edgesIn(around.darts, around.start, node);
    if (contractEdges.length > 1) yield edit(shape, { contractEdges, simplify: !multi });
  }
  const faces = traceFaces(shape, embed(shape) as Rotation);
  for (let face = 0; face < faces.count; face++) {
    const deleteEdges = edgesIn(faces.darts, faces.start, face);
    if (deleteEdges.length > 0) yield edit(shape, { deleteEdges });
  }
}
