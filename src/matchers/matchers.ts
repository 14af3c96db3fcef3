import { type AnyGraph, isGraph } from '../graphology/read-graph.js';
import { isAttributes } from '../graphology/values.js';
import { show } from '../input/wording.js';
import { showKeys } from '../witnesses/checkers/answers.js';
import {
  type BlockOptions,
  checkBlocks,
  checkColoring,
  checkDrawing,
  checkEmbedding,
  checkFaces,
  checkFlow,
  checkKuratowski,
  checkLayout,
  checkMatching,
  checkMinCut,
  checkNodeCut,
  checkShortestPath,
  checkSpanningTree,
  checkStNumbering,
  type ColoringOptions,
  type DrawingOptions,
  type FaceListOptions,
  isPlanar,
  kuratowskiOf,
  type LayoutOptions,
  type MinCutOptions,
  type NodeCutOptions,
  type RouteOptions,
  type TerminalOptions,
  type WeightOptions,
} from '../witnesses/index.js';
import { LIMITS } from '../witnesses/limits.js';
import { graphDifference } from './graph-difference.js';

/**
 * The assertions that `expect.extend(matchers)` adds.
 *
 * @example
 * expect.extend(matchers);
 * const assertions: PlanarMatchers = expect(graphOf(2, [[0, 1]]));
 * assertions.toBePlanar();
 */
export interface PlanarMatchers<Result = void> {
  /** The value is a planar graph. A failure names a Kuratowski subgraph. */
  toBePlanar(): Result;
  /** The value is a planar embedding of `graph`, as `checkEmbedding` judges. */
  toBeEmbeddingOf(graph: AnyGraph): Result;
  /** The value places the nodes of `graph` so that no edges cross, as `checkDrawing` judges. */
  toBeDrawingOf(graph: AnyGraph, options?: DrawingOptions): Result;
  /** The value gives each node of `graph` a box of its own, as `checkLayout` judges. */
  toBeLayoutOf(graph: AnyGraph, options?: LayoutOptions): Result;
  /** The value is a subdivided K5 or K3,3 in `graph`, as `checkKuratowski` judges. */
  toBeKuratowskiSubgraphOf(graph: AnyGraph): Result;
  /** The value is a minimum cut of `graph`, as `checkMinCut` judges. */
  toBeMinCutOf(graph: AnyGraph, options?: MinCutOptions): Result;
  /** The value is a smallest node cut of `graph`, as `checkNodeCut` judges. */
  toBeNodeCutOf(graph: AnyGraph, options?: NodeCutOptions): Result;
  /** The value is a maximum flow of `graph`, as `checkFlow` judges. */
  toBeFlowOf(graph: AnyGraph, options: RouteOptions): Result;
  /** The value is the blocks of `graph`, as `checkBlocks` judges. */
  toBeBlocksOf(graph: AnyGraph, options?: BlockOptions): Result;
  /** The value is the faces of an embedding of `graph`, as `checkFaces` judges. */
  toBeFacesOf(graph: AnyGraph, options?: FaceListOptions): Result;
  /** The value is an st-numbering of `graph`, as `checkStNumbering` judges. */
  toBeStNumberingOf(graph: AnyGraph, options: TerminalOptions): Result;
  /** The value is a shortest path of `graph`, as `checkShortestPath` judges. */
  toBeShortestPathOf(graph: AnyGraph, options: RouteOptions): Result;
  /** The value is a minimum spanning forest of `graph`, as `checkSpanningTree` judges. */
  toBeSpanningTreeOf(graph: AnyGraph, options?: WeightOptions): Result;
  /** The value is a largest matching of `graph`, as `checkMatching` judges. */
  toBeMatchingOf(graph: AnyGraph): Result;
  /** The value is a proper coloring of `graph`, as `checkColoring` judges. */
  toBeColoringOf(graph: AnyGraph, options?: ColoringOptions): Result;
  /**
   * The value has the nodes, edges, directions and attributes of `graph`, in any order and with any edge
   * keys. Use it in place of `toEqual`, which takes different graphs of the same size for equal.
   */
  toEqualGraph(graph: AnyGraph): Result;
}

/** What Jest and Vitest both give a matcher as `this`. */
interface Context {
  equals(a: unknown, b: unknown, testers?: unknown[]): boolean;
  /** Those of `expect.addEqualityTesters`. Jest has them from 29.4. */
  customTesters?: unknown[];
  utils: { stringify(value: unknown): string; iterableEquality?: unknown };
}

interface Verdict {
  pass: boolean;
  message(): string;
}

/**
 * Matchers for Jest and Vitest.
 *
 * @example
 * expect.extend(matchers);
 * const graph = graphOf(3, [[0, 1], [1, 2]]);
 * expect(drawingOf(graph)).toBeDrawingOf(graph);
 * expect({ graph }).toEqual({ graph: expect.toBePlanar() });
 */
export const matchers = {
  toBePlanar(received: unknown): Verdict {
    if (isAsymmetric(this) && !isGraph(received)) return noMatch(this);
    const graph = graphFor('toBePlanar', received);
    return isPlanar(graph)
      ? verdict('a planar graph', undefined)
      : { pass: false, message: () => verdict('a planar graph', describeObstruction(graph)).message() };
  },

  toBeEmbeddingOf(received: unknown, graph: AnyGraph): Verdict {
    const fault = checkEmbedding(graphFor('toBeEmbeddingOf', graph), received as never);
    return verdict('a planar embedding of the graph', fault);
  },

  toBeDrawingOf(received: unknown, graph: AnyGraph, options?: DrawingOptions): Verdict {
    const fault = checkDrawing(graphFor('toBeDrawingOf', graph), received as never, options);
    return verdict('a plane drawing of the graph', fault);
  },

  toBeLayoutOf(received: unknown, graph: AnyGraph, options?: LayoutOptions): Verdict {
    const fault = checkLayout(graphFor('toBeLayoutOf', graph), received as never, options);
    return verdict('a layout of the graph', fault);
  },

  toBeKuratowskiSubgraphOf(received: unknown, graph: AnyGraph): Verdict {
    const fault = checkKuratowski(graphFor('toBeKuratowskiSubgraphOf', graph), received as never);
    return verdict('a Kuratowski subgraph of the graph', fault);
  },

  toBeMinCutOf(received: unknown, graph: AnyGraph, options?: MinCutOptions): Verdict {
    const fault = checkMinCut(graphFor('toBeMinCutOf', graph), received as never, options);
    return verdict('a minimum cut of the graph', fault);
  },

  toBeNodeCutOf(received: unknown, graph: AnyGraph, options?: NodeCutOptions): Verdict {
    const fault = checkNodeCut(graphFor('toBeNodeCutOf', graph), received as never, options);
    return verdict('a smallest node cut of the graph', fault);
  },

  toBeFlowOf(received: unknown, graph: AnyGraph, options: RouteOptions): Verdict {
    const fault = checkFlow(graphFor('toBeFlowOf', graph), received as never, options);
    return verdict('a maximum flow of the graph', fault);
  },

  toBeBlocksOf(received: unknown, graph: AnyGraph, options?: BlockOptions): Verdict {
    const fault = checkBlocks(graphFor('toBeBlocksOf', graph), received as never, options);
    return verdict('the blocks of the graph', fault);
  },

  toBeFacesOf(received: unknown, graph: AnyGraph, options?: FaceListOptions): Verdict {
    const fault = checkFaces(graphFor('toBeFacesOf', graph), received as never, options);
    return verdict('the faces of an embedding of the graph', fault);
  },

  toBeStNumberingOf(received: unknown, graph: AnyGraph, options: TerminalOptions): Verdict {
    const fault = checkStNumbering(graphFor('toBeStNumberingOf', graph), received as never, options);
    return verdict('an st-numbering of the graph', fault);
  },

  toBeShortestPathOf(received: unknown, graph: AnyGraph, options: RouteOptions): Verdict {
    const fault = checkShortestPath(graphFor('toBeShortestPathOf', graph), received as never, options);
    return verdict('a shortest path of the graph', fault);
  },

  toBeSpanningTreeOf(received: unknown, graph: AnyGraph, options?: WeightOptions): Verdict {
    const fault = checkSpanningTree(graphFor('toBeSpanningTreeOf', graph), received as never, options);
    return verdict('a minimum spanning forest of the graph', fault);
  },

  toBeMatchingOf(received: unknown, graph: AnyGraph): Verdict {
    const fault = checkMatching(graphFor('toBeMatchingOf', graph), received as never);
    return verdict('a largest matching of the graph', fault);
  },

  toBeColoringOf(received: unknown, graph: AnyGraph, options?: ColoringOptions): Verdict {
    const fault = checkColoring(graphFor('toBeColoringOf', graph), received as never, options);
    return verdict('a proper coloring of the graph', fault);
  },

  toEqualGraph(this: Context, received: unknown, graph: AnyGraph): Verdict {
    const expected = graphFor('toEqualGraph', graph);
    if (isAsymmetric(this) && !isGraph(received)) return noMatch(this);
    // These are the testers of `toEqual` in both runners. Without the last, all sets and maps are equal.
    const testers = [...(this.customTesters ?? []), this.utils.iterableEquality].filter(Boolean);
    const fault = graphDifference(graphFor('toEqualGraph', received), expected, {
      equals: (a, b) => this.equals(a, b, testers),
      print: (value) => this.utils.stringify(value),
    });
    return verdict('an equal graph', fault);
  },
};

function verdict(wanted: string, fault: string | undefined): Verdict {
  const pass = fault === undefined;
  return {
    pass,
    message: () =>
      pass
        ? `Did not expect ${wanted}, but got ${wanted.startsWith('the ') ? 'them' : 'one'}.`
        : `Expected ${wanted}. ${fault}`,
  };
}

/** Both runners give `promise` to a matcher that follows `expect(…)`, and not to one inside a value. */
function isAsymmetric(context: unknown): context is { isNot: boolean } {
  return isAttributes(context) && 'isNot' in context && !('promise' in context);
}

/** `arrayContaining` and its kin try a matcher on any value. One that is no graph fits neither it nor its `not`. */
function noMatch({ isNot }: { isNot: boolean }): Verdict {
  return { pass: isNot, message: () => 'Expected a graphology graph.' };
}

/** Throws rather than fails, so that `.not` cannot pass by mistake. */
function graphFor(matcher: string, value: unknown): AnyGraph {
  if (isGraph(value)) return value;
  throw new TypeError(`${matcher}: expected a graphology graph, but got ${show(value)}.`);
}

function describeObstruction(graph: AnyGraph): string {
  const found = graph.order <= LIMITS.kuratowskiNodes ? kuratowskiOf(graph) : undefined;
  return found
    ? `The edges ${showKeys(found.edges, 30)} form a subdivided ${found.kind}.`
    : 'It is not planar, and too large for kuratowskiOf to show why.';
}
