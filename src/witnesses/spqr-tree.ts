import { findBlocks } from '../algorithms/blocks.js';
import { findComponents } from '../algorithms/components.js';
import { findSpqrTree } from '../algorithms/spqr/spqr.js';
import type { AnyGraph, KeyedGraph } from '../graphology/read-graph.js';
import { ConstraintError } from '../input/constraint-error.js';
import { showCount, showNode } from './checkers/answers.js';
import { checkLimit, LIMITS } from './limits.js';
import { withGraph } from './with-graph.js';

/**
 * One node of an SPQR tree. Its own edges, with one more for each of its links, make a graph of its kind.
 *
 * @example
 * const [triangle]: SpqrPart[] = spqrTreeOf(graphOf(3, [[0, 1], [1, 2], [2, 0]])).parts;
 * triangle.kind; // 'S'
 */
export interface SpqrPart {
  /** `'S'` is a cycle, `'P'` parallel edges between two nodes, and `'R'` a simple 3-connected graph. */
  kind: 'S' | 'P' | 'R';
  /** In order round the cycle for `'S'`, and else in the graph's order. */
  nodes: string[];
  /** The keys of the graph's edges that are in this part. */
  edges: string[];
}

/**
 * One edge of an SPQR tree.
 *
 * @example
 * const [link]: SpqrLink[] = spqrTreeOf(graphOf(3, [[0, 1], [0, 1], [1, 2], [2, 0]])).links;
 * link.nodes; // ['0', '1']
 */
export interface SpqrLink {
  /** Two positions in the tree's `parts`. */
  parts: [number, number];
  /** The two nodes that those parts share. */
  nodes: [string, string];
}

/**
 * What `spqrTreeOf` returns.
 *
 * @example
 * const tree: SpqrTree = spqrTreeOf(graphOf(3, [[0, 1], [0, 1], [1, 2], [2, 0]]));
 * tree.parts.length - tree.links.length; // 1
 */
export interface SpqrTree {
  parts: SpqrPart[];
  links: SpqrLink[];
}

/**
 * The 3-connected components of a 2-connected graph, as a tree. No link joins two `'S'` or two `'P'` parts,
 * which makes it unique. Two nodes with edges between them are one `'P'` part, and loops are in no part.
 * Takes n log n time, and throws unless the graph is 2-connected.
 *
 * @example
 * const square = graphOf(4, [[0, 1], [1, 2], [2, 3], [3, 0], [0, 2]]);
 * spqrTreeOf(square).parts.map(({ kind }) => kind).sort(); // ['P', 'S', 'S']
 */
export function spqrTreeOf(graph: AnyGraph): SpqrTree {
  return withGraph('spqrTreeOf', graph, (keyed) => {
    const { nodeKeys, edgeKeys } = keyed;
    const { parts, links } = findSpqrTree(requireOneBlock(keyed));
    return {
      parts: parts.map(({ kind, nodes, edges }) => ({
        kind,
        nodes: nodes.map((node) => nodeKeys[node]),
        edges: edges.map((edge) => edgeKeys[edge]),
      })),
      links: links.map(({ parts, nodes }) => ({
        parts: [...parts],
        nodes: [nodeKeys[nodes[0]], nodeKeys[nodes[1]]],
      })),
    };
  });
}

/**
 * The pairs of nodes whose removal disconnects a 2-connected graph, in the graph's order. Throws unless the
 * graph is 2-connected, and past a million pairs, which a cycle of 1,416 nodes has.
 *
 * @example
 * separationPairsOf(graphOf(4, [[0, 1], [1, 2], [2, 3], [3, 0]])); // [['0', '2'], ['1', '3']]
 */
export function separationPairsOf(graph: AnyGraph): [string, string][] {
  return withGraph('separationPairsOf', graph, (keyed) => {
    const { order, nodeKeys } = keyed;
    const { parts, links } = findSpqrTree(requireOneBlock(keyed));
    // A link parts nodes unless it leads to parallel edges alone. Links of one 'P' part have the same pair.
    const seen = new Set<number>();
    const ids = new Set<number>();
    for (const link of links) {
      const id = link.nodes[0] * order + link.nodes[1];
      if (seen.has(id) || link.parts.every((part) => parts[part].kind !== 'P')) ids.add(id);
      seen.add(id);
    }
    const cycles = parts.filter(({ kind }) => kind === 'S').map(({ nodes }) => nodes);
    const count = cycles.reduce((sum, { length }) => sum + (length * (length - 3)) / 2, ids.size);
    checkLimit(count, LIMITS.separationPairs, 'separation pairs');
    const chords = cycles.flatMap((nodes) =>
      nodes.flatMap((node, at) =>
        nodes
          .slice(at + 2, at === 0 ? -1 : undefined)
          .map((other) => Math.min(node, other) * order + Math.max(node, other)),
      ),
    );
    return Array.from(Float64Array.from([...ids, ...chords]).sort(), (id) => [
      nodeKeys[Math.floor(id / order)],
      nodeKeys[id % order],
    ]);
  });
}

function requireOneBlock(graph: KeyedGraph): KeyedGraph {
  const refuse = (reason: string): never => {
    throw new ConstraintError(
      `the graph is not 2-connected: ${reason}. Use one of its blocks, from blocksOf.`,
    );
  };
  if (graph.order < 2) refuse(`it has ${showCount(graph.order, 'node')}`);
  const { count } = findComponents(graph);
  if (count > 1) refuse(`it has ${count} components`);
  const cutNode = findBlocks(graph).isCutNode.indexOf(1);
  return cutNode < 0 ? graph : refuse(`removing ${showNode(graph, cutNode)} disconnects it`);
}
