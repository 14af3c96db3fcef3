import { drawOnGrid } from '../algorithms/planarity/drawing.js';
import { findObstruction } from '../algorithms/planarity/kuratowski.js';
import { canEmbed } from '../algorithms/planarity/planarity.js';
import { embedRenumbered, renumber } from '../algorithms/planarity/renumber.js';
import type { AnyGraph } from '../graphology/read-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { checkOptions, oneOf } from '../input/options.js';
import { isBuiltIn } from './checkers/answers.js';
import type { Point, Positions } from './geometry/points.js';
import { positionsOption, rotationAt } from './geometry/rotation.js';
import { checkLimit, LIMITS } from './limits.js';
import { refuseNonPlanar, withGraph } from './with-graph.js';

/** What `embeddingOf` takes. */
export interface EmbeddingOptions {
  /**
   * What to list round each node. Only edge keys tell parallel edges and loops apart.
   * @defaultValue 'neighbor'
   */
  by?: 'neighbor' | 'edge';
  /**
   * A drawing with straight edges, whose embedding is wanted: in any form that `checkDrawing` takes, or `true`
   * for the node attributes `x` and `y`. Clockwise and left are meant with y upwards. A drawing that
   * `checkDrawing` would reject throws.
   * @defaultValue none
   */
  positions?: Positions | boolean;
}

export type { Point };

/** A subgraph that proves a graph not planar. */
export interface KuratowskiSubgraph {
  /** The graph that it is a subdivision of. */
  kind: 'K5' | 'K3,3';
  /** Its edge keys. */
  edges: string[];
}

/**
 * Whether the graph can be drawn without crossings. Takes linear time.
 *
 * @example
 * expect(isPlanar(sample('non-planar', { seed: 1 }))).toBe(false);
 */
export function isPlanar(graph: AnyGraph): boolean {
  return withGraph('isPlanar', graph, (keyed) => canEmbed(renumber(keyed)));
}

/**
 * A planar embedding: for each node, its neighbors or its edge keys, clockwise. A neighbor is listed once
 * for each edge to it, and a loop twice. Takes linear time, or n log n with `positions`, and throws if
 * the graph is not planar.
 *
 * @example
 * const star = graphOf(4, [[0, 1], [0, 2], [0, 3]]);
 * const positions = [[0, 0], [0, 1], [-1, 0], [1, 0]];
 * expect(embeddingOf(star, { positions }).get('0')).toEqual(['1', '3', '2']);
 */
export function embeddingOf(graph: AnyGraph, options: EmbeddingOptions = {}): Map<string, string[]> {
  return withGraph('embeddingOf', graph, (keyed) => {
    if (isBuiltIn(options, 'Map')) throw new ConstraintError('pass a drawing as { positions }.');
    checkOptions(options, { by: oneOf('neighbor', 'edge'), positions: positionsOption });
    const { order, ends, nodeKeys, edgeKeys } = keyed;
    const rotation = options.positions
      ? rotationAt(graph, keyed, options.positions)
      : (embedRenumbered(keyed) ?? refuseNonPlanar());
    const firstDart = new Int32Array(order).fill(-1);
    for (let dart = ends.length - 1; dart >= 0; dart--) firstDart[ends[dart]] = dart;
    const embedding = new Map<string, string[]>();
    firstDart.forEach((first, node) => {
      const around: string[] = [];
      for (let dart = first; dart >= 0 && (dart !== first || around.length === 0); dart = rotation[dart]) {
        around.push(options.by === 'edge' ? edgeKeys[dart >> 1] : nodeKeys[ends[dart ^ 1]]);
      }
      embedding.set(nodeKeys[node], around);
    });
    return embedding;
  });
}

/**
 * A position for each node such that no two straight edges cross. Coordinates are integers from 0 to
 * 2n − 4 for n ≥ 3 nodes. Parallel edges share a segment, and loops are not drawn. Takes linear time, and
 * throws if the graph is not planar.
 *
 * @example
 * const graph = sample('planar', { nodes: 9, seed: 1 });
 * expect(checkDrawing(graph, drawingOf(graph))).toBeUndefined();
 */
export function drawingOf(graph: AnyGraph): Record<string, Point> {
  return withGraph('drawingOf', graph, (keyed) => {
    const renumbered = renumber(keyed);
    const { x, y } = drawOnGrid(renumbered) ?? refuseNonPlanar();
    const pointOf = (image: number): Point => ({ x: x[image], y: y[image] });
    return Object.fromEntries(keyed.nodeKeys.map((key, node) => [key, pointOf(renumbered.nodeImages[node])]));
  });
}

/**
 * A subdivision of K5 or K3,3 in the graph, or undefined if the graph is planar. Throws for a graph that
 * is not planar and has more than 20,000 nodes.
 *
 * @example
 * const graph = sample('non-planar', { seed: 1 });
 * expect(kuratowskiOf(graph)?.kind).toMatch(/K5|K3,3/);
 */
export function kuratowskiOf(graph: AnyGraph): KuratowskiSubgraph | undefined {
  return withGraph('kuratowskiOf', graph, (keyed) => {
    if (keyed.order > LIMITS.kuratowskiNodes && canEmbed(keyed)) return undefined;
    checkLimit(keyed.order, LIMITS.kuratowskiNodes, 'nodes in a graph that is not planar');
    const found = findObstruction(keyed);
    return found && { kind: found.kind, edges: Array.from(found.edges, (edge) => keyed.edgeKeys[edge]) };
  });
}
