import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { show } from '../../input/wording.js';
import {
  type EdgeName,
  Fault,
  firstFault,
  isBuiltIn,
  type List,
  readEdges,
  showEdge,
  showKeys,
  showNode,
} from './answers.js';

/**
 * The edges of a Kuratowski subgraph, alone or as `kuratowskiOf` returns them.
 *
 * @example
 * const graph = sample('non-planar', { seed: 1 });
 * const answer: KuratowskiAnswer = kuratowskiOf(graph)?.edges ?? [];
 * checkKuratowski(graph, answer); // undefined
 */
export type KuratowskiAnswer = List<EdgeName> | { readonly kind?: string; readonly edges: List<EdgeName> };

/**
 * Returns undefined if these edges of the graph, no more and no fewer, form a subdivision of K5 or K3,3,
 * and else a sentence on the first fault. Takes linear time.
 *
 * @example
 * const graph = sample('non-planar', { seed: 1 });
 * checkKuratowski(graph, kuratowskiOf(graph)); // undefined
 */
export function checkKuratowski(graph: AnyGraph, edges: KuratowskiAnswer | undefined): string | undefined {
  return firstFault('checkKuratowski', graph, (keyed) => {
    const answer: { kind?: unknown; edges?: unknown } = isBuiltIn(edges, 'Object')
      ? (edges as object)
      : { edges };
    const kind = kindOf(keyed, branchesOf(keyed, readEdges(keyed, answer.edges, 'subgraph')));
    if (answer.kind === undefined || answer.kind === kind) return;
    throw new Fault(`The edges form a subdivided ${kind}, but kind is ${show(answer.kind)}.`);
  });
}

/** For each node of degree 3 or more, the other such nodes that its paths lead to. */
function branchesOf(graph: KeyedGraph, edges: number[]): Map<number, Set<number>> {
  const { ends } = graph;
  if (edges.length === 0) throw new Fault('The subgraph has no edges.');
  const around = new Map<number, number[]>();
  for (const dart of edges.flatMap((edge) => [2 * edge, 2 * edge + 1])) {
    if (!around.get(ends[dart])?.push(dart)) around.set(ends[dart], [dart]);
  }
  for (const [node, darts] of around) {
    if (darts.length > 1) continue;
    throw new Fault(
      `The subgraph has a dead end at ${showNode(graph, node)}, on ${showEdge(graph, darts[0] >> 1)}.`,
    );
  }

  const unwalked = new Set(edges);
  function endOfPath(dart: number): number {
    for (;;) {
      unwalked.delete(dart >> 1);
      const onward = around.get(ends[dart ^ 1]) as number[];
      if (onward.length > 2) return ends[dart ^ 1];
      dart = onward[0] === (dart ^ 1) ? onward[1] : onward[0];
    }
  }

  const branches = new Map<number, Set<number>>();
  for (const [node, darts] of around) {
    if (darts.length === 2) continue;
    const reached = new Set<number>();
    for (const dart of darts) {
      const end = endOfPath(dart);
      if (end === node || reached.has(end)) {
        const goal = end === node ? 'back to itself' : `to ${showNode(graph, end)} a second time`;
        throw new Fault(
          `The path along ${showEdge(graph, dart >> 1)} leads ${showNode(graph, node)} ${goal}.`,
        );
      }
      reached.add(end);
    }
    branches.set(node, reached);
  }
  for (const edge of unwalked)
    throw new Fault(`The subgraph has a separate cycle through ${showEdge(graph, edge)}.`);
  return branches;
}

function kindOf(graph: KeyedGraph, branches: Map<number, Set<number>>): 'K5' | 'K3,3' {
  const keysOf = (nodes: number[]): string => showKeys(nodes.map((node) => graph.nodeKeys[node]));
  if (branches.size !== 5 && branches.size !== 6) {
    const nodes = `${branches.size} nodes (${keysOf([...branches.keys()])})`;
    throw new Fault(`The subgraph branches at ${nodes}, but K5 has 5 and K3,3 has 6.`);
  }
  const [kind, degree] = branches.size === 5 ? (['K5', 4] as const) : (['K3,3', 3] as const);
  for (const [node, reached] of branches) {
    if (reached.size === degree) continue;
    const rule = `with ${branches.size} branch nodes it must be a ${kind}, where each has ${degree}`;
    throw new Fault(`The subgraph has ${reached.size} edges at ${showNode(graph, node)}, but ${rule}.`);
  }
  if (kind === 'K5') return kind;
  // The only other cubic graph on six nodes is the prism, in which every node is on a triangle.
  const [[node, [...reached]]] = branches;
  const joined = reached.filter((one) => reached.some((other) => branches.get(one)?.has(other)));
  if (joined.length === 0) return kind;
  throw new Fault(
    `The paths between the nodes ${keysOf([node, ...joined])} form a triangle, but K3,3 has none.`,
  );
}
