import { addIfNew } from '../../algorithms/lists.js';
import type { KeyedGraph } from '../../graphology/read-graph.js';
import { show } from '../../input/wording.js';
import { dartsByPair, edgesByKey, Fault, nodeOf, readNodesOrEdges, showNodes } from './answers.js';

/** Faces as closed walks. A bundle is the edges that the answer does not tell apart, named for the first. */
export interface Walks {
  /** For each face, the bundle of each step. */
  readonly faces: number[][];
  /** The nodes without edges that are listed as faces. */
  readonly loneNodes: number[];
  /** For each edge, its bundle. */
  readonly bundleOf: readonly number[];
}

/** Reads lists of nodes, of pairs or of edge keys, and has `check` judge them. */
export function readWalks(
  graph: KeyedGraph,
  lists: unknown[][],
  hasLoneFaces: boolean,
  check: (walks: Walks) => void,
): void {
  const { order, ends, edgeKeys } = graph;
  const { loneNodes, walks } = setLoneNodesApart(graph, lists, hasLoneFaces);

  const idOf = (node: number, other: number): number => Math.min(node, other) * order + Math.max(node, other);
  const bundles = new Map<number, number>();
  for (let dart = ends.length - 2; dart >= 0; dart -= 2)
    bundles.set(idOf(ends[dart], ends[dart + 1]), dart >> 1);
  const byEnds = edgeKeys.map((_, edge) => bundles.get(idOf(ends[2 * edge], ends[2 * edge + 1])) as number);

  function stepsOf(list: unknown[]): number[] {
    const nodes = list.map((name) => {
      const node = nodeOf(graph, name);
      if (node === undefined)
        throw new Fault(`The face ${show(list)} has ${show(name)}, which is not a node.`);
      return node;
    });
    return nodes.map((node, at) => {
      const next = nodes[(at + 1) % nodes.length];
      const bundle = bundles.get(idOf(node, next));
      if (bundle !== undefined) return bundle;
      const hint =
        node === next && at > 0 && at === nodes.length - 1 ? ' Do not repeat the first node at the end.' : '';
      throw new Fault(
        `The face ${show(list)} needs an edge between ${showNodes(graph, [node, next])}, but there is none.${hint}`,
      );
    });
  }

  readNodesOrEdges(graph, walks.flat(), {
    asNodes: () => check({ faces: walks.map(stepsOf), loneNodes, bundleOf: byEnds }),
    asEdges() {
      const pairs = walks.flat().filter((name) => Array.isArray(name));
      const [dartsOf, edgeNamed] = [dartsByPair(graph, pairs, false), edgesByKey(graph)];
      const bundleOf = pairs.length > 0 ? byEnds : [...edgeKeys.keys()];
      const faces = walks.map((list) => {
        const edges = list.map(
          (name) => bundleOf[Array.isArray(name) ? dartsOf(name)[0] >> 1 : edgeNamed(name)],
        );
        if (isClosedWalk(graph, edges)) return edges;
        const names = pairs.length > 0 ? list.slice(0, 10).map(show).join(', ') : show(list);
        throw new Fault(`The edges ${names} of a face do not follow each other in a closed walk.`);
      });
      check({ faces, loneNodes, bundleOf });
    },
  });
}

/** A node without edges may have the key of a loop. Then the lists that the node has no use for are the loop's. */
function setLoneNodesApart(
  graph: KeyedGraph,
  lists: unknown[][],
  hasLoneFaces: boolean,
): { loneNodes: number[]; walks: unknown[][] } {
  const { ends, nodeKeys, edgeKeys } = graph;
  const linked = new Set(ends);
  const loopKeys = new Set(edgeKeys.filter((_, edge) => ends[2 * edge] === ends[2 * edge + 1]));
  const served = new Set<number>();
  const needsFace = (node: number): boolean => hasLoneFaces && addIfNew(served, node);
  const loneNodes: number[] = [];
  const walks: unknown[][] = [];
  for (const list of lists) {
    const node = list.length === 1 ? nodeOf(graph, list[0]) : undefined;
    if (node !== undefined && !linked.has(node) && (needsFace(node) || !loopKeys.has(nodeKeys[node])))
      loneNodes.push(node);
    else walks.push(list);
  }
  return { loneNodes, walks };
}

function isClosedWalk({ ends }: KeyedGraph, edges: readonly number[]): boolean {
  const across = (node: number, edge: number): number =>
    node === ends[2 * edge] ? ends[2 * edge + 1] : node === ends[2 * edge + 1] ? ends[2 * edge] : -1;
  return [ends[2 * edges[0]], ends[2 * edges[0] + 1]].some((start) => edges.reduce(across, start) === start);
}
