import { MultiUndirectedGraph } from 'graphology';
import type { AbstractGraph, Attributes } from 'graphology-types';
import type { Rotation } from '../algorithms/edge-list.js';
import { dual, traceFaces } from '../algorithms/faces.js';
import { degreesOf } from '../algorithms/incidence.js';
import { embedRenumbered } from '../algorithms/planarity/renumber.js';
import { printable } from '../graphology/print.js';
import type { AnyGraph, KeyedGraph } from '../graphology/read-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { checkOptions } from '../input/options.js';
import { Fault, isBuiltIn } from './checkers/answers.js';
import { type Embedding, readEmbedding } from './checkers/embedding.js';
import type { Positions } from './geometry/points.js';
import { positionsOption, rotationAt } from './geometry/rotation.js';
import { refuseNonPlanar, withGraph } from './with-graph.js';

/** What `facesOf` and `dualOf` take. */
export interface FaceOptions {
  /**
   * The embedding whose faces are wanted: what `embeddingOf` returns, or the `embedding` attribute of a
   * map. One that `checkEmbedding` would reject throws.
   * @defaultValue `embeddingOf(graph, { by: 'edge' })`
   */
  embedding?: Embedding;
  /**
   * A drawing with straight edges, whose faces are wanted: in any form that `checkDrawing` takes, or `true`
   * for the node attributes `x` and `y`. Clockwise and left are meant with y upwards. A drawing that
   * `checkDrawing` would reject throws.
   * @defaultValue none
   */
  positions?: Positions | boolean;
}

/**
 * The faces of every component, in one list. A face is the nodes met on a walk round it, with the face
 * on the left, so a node may repeat. Each component has its own outer face, and a node without edges has
 * the face `[node]`. Takes linear time, or n log n with `positions`, and throws if the graph is not planar.
 *
 * @example
 * const triangle = graphOf(3, [[0, 1], [1, 2], [2, 0]]);
 * expect(facesOf(triangle)).toEqual([['0', '1', '2'], ['1', '0', '2']]);
 */
export function facesOf(graph: AnyGraph, options: FaceOptions = {}): string[][] {
  return withGraph('facesOf', graph, (keyed) => {
    const { ends, nodeKeys } = keyed;
    const { count, start, darts } = traceFaces(keyed, rotationOf(graph, keyed, options));
    const faces: string[][] = [];
    for (let face = 0; face < count && start[face] < darts.length; face++) {
      const nodes: string[] = [];
      for (let slot = start[face]; slot < start[face + 1]; slot++) nodes.push(nodeKeys[ends[darts[slot]]]);
      faces.push(nodes);
    }
    degreesOf(keyed).forEach((degree, node) => degree === 0 && faces.push([nodeKeys[node]]));
    return faces;
  });
}

/**
 * The dual: node `'i'` is face i of `facesOf`, and each edge joins the faces on the left (its source) and
 * the right (its target) of the edge with the same key, whose attributes it copies. Takes the time of
 * `facesOf`, and throws if the graph is not planar.
 *
 * @example
 * const dual = dualOf(graphOf(3, [[0, 1], [1, 2], [2, 0]]));
 * expect([dual.order, dual.size]).toEqual([2, 3]);
 */
export function dualOf<EdgeAttributes extends Attributes>(
  graph: AbstractGraph<Attributes, EdgeAttributes>,
  options: FaceOptions = {},
): MultiUndirectedGraph<Attributes, EdgeAttributes> {
  return withGraph('dualOf', graph, (keyed) => {
    const { order, ends } = dual(keyed, rotationOf(graph, keyed, options));
    const result = printable(new MultiUndirectedGraph<Attributes, EdgeAttributes>());
    const faces = Array.from({ length: order }, (_, face) => result.addNode(face));
    keyed.edgeKeys.forEach((key, edge) => {
      const attributes = { ...graph.getEdgeAttributes(key) };
      result.addEdgeWithKey(key, faces[ends[2 * edge]], faces[ends[2 * edge + 1]], attributes);
    });
    return result;
  });
}

function rotationOf(graph: AnyGraph, keyed: KeyedGraph, options: FaceOptions): Rotation {
  if (isBuiltIn(options, 'Map'))
    throw new ConstraintError('pass an embedding as { embedding }. Pass a drawing as { positions }.');
  checkOptions(options, {
    embedding: { expected: 'a Map or a plain object', accepts: (value) => typeof value === 'object' },
    positions: positionsOption,
  });
  if (options.positions) {
    if (options.embedding === undefined) return rotationAt(graph, keyed, options.positions);
    throw new ConstraintError('embedding does not go with positions. Leave out one of them.');
  }
  if (options.embedding === undefined) return embedRenumbered(keyed) ?? refuseNonPlanar();
  try {
    return readEmbedding(keyed, options.embedding);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new ConstraintError(`embedding is not a planar embedding of the graph. ${error.message}`);
  }
}
