import { appendTo } from '../../algorithms/lists.js';
import type { AnyGraph, KeyedGraph } from '../../graphology/read-graph.js';
import { checkOptions, flag, oneOf } from '../../input/options.js';
import {
  type EdgeName,
  Fault,
  firstFault,
  type List,
  readEdges,
  readLists,
  readNodes,
  readNodesOrEdges,
  showEdge,
  showNode,
  showNodes,
} from './answers.js';
import { classesByCycles } from './cycle-classes.js';

/**
 * The conventions that a list of blocks follows. The defaults are those of `blocksOf`.
 *
 * @example
 * const conventions: BlockOptions = { loneNodes: true, loops: 'omitted' };
 * checkBlocks(graphOf(3, [[0, 1]]), [[0, 1], [2]], conventions); // undefined
 */
export interface BlockOptions {
  /**
   * Whether, in lists of nodes, a node that is in no other block is a block of its own.
   * @defaultValue false
   */
  loneNodes?: boolean;
  /**
   * Whether each loop is a `'block'` of its own, is `'omitted'`, or is `'joined'` to any one block at its
   * node. Joined loops at a node with no other edge are one block.
   * @defaultValue 'block'
   */
  loops?: 'block' | 'omitted' | 'joined';
}

/**
 * Returns undefined if `blocks` are the biconnected components, and else a sentence on their first fault.
 * They are all lists of edges or all lists of nodes, in any order. A bridge is a block, and a pair of nodes
 * is one edge. Takes n log n time.
 *
 * @example
 * checkBlocks(graphOf(4, [[0, 1], [1, 2], [2, 0], [2, 3]]), [[3, 2], [0, 1, 2]]); // undefined
 */
export function checkBlocks(
  graph: AnyGraph,
  blocks: List<List<EdgeName>>,
  options: BlockOptions = {},
): string | undefined {
  return firstFault('checkBlocks', graph, (keyed) => {
    checkOptions(options, { loneNodes: flag, loops: oneOf('block', 'omitted', 'joined') });
    const conventions = { loneNodes: options.loneNodes ?? false, loops: options.loops ?? 'block' };
    const lists = readLists(blocks, 'block');
    readNodesOrEdges(keyed, lists.flat(), {
      asNodes: () => checkNodeLists(keyed, lists, conventions),
      asEdges: () => checkEdgeLists(keyed, lists, conventions),
    });
  });
}

const LOOP_HINT = ' The option loops sets where loops belong.';
const LONE_HINT = ' The options loneNodes and loops set when one node is a block.';

function checkEdgeLists(graph: KeyedGraph, lists: unknown[][], { loops }: Required<BlockOptions>): void {
  const { ends, edgeKeys } = graph;
  const isLoop = (edge: number): boolean => ends[2 * edge] === ends[2 * edge + 1];
  const hint = (...edges: number[]): string => (edges.some(isLoop) ? LOOP_HINT : '');
  const edges = readEdges(graph, lists.flat(), 'subgraph');
  const listed = new Set(edges);
  for (const edge of edgeKeys.keys()) {
    if (listed.has(edge) !== (loops === 'omitted' && isLoop(edge))) continue;
    throw new Fault(`${listed.has(edge) ? 'A' : 'No'} block has ${showEdge(graph, edge)}.${hint(edge)}`);
  }

  let taken = 0;
  const blocks = lists.map(({ length }) => edges.slice(taken, (taken += length)));
  const classes = classesByCycles(graph);
  if (loops === 'joined') joinLoops(graph, blocks, classes);
  const leaders = new Map<number, number>();
  for (const block of blocks) {
    const [first] = block;
    const stranger = block.find((edge) => classes[edge] !== classes[first]);
    const twin = leaders.get(classes[first]);
    leaders.set(classes[first], first);
    const other = stranger ?? twin;
    if (other === undefined) continue;
    const both = `${showEdge(graph, first)} and ${showEdge(graph, other)}`;
    throw new Fault(
      stranger === undefined
        ? `Two blocks have ${both}, which belong in one.${hint(first, other)}`
        : `One block has ${both}, but no cycle passes through both.${hint(first, other)}`,
    );
  }
}

/** Gives each loop the class of an edge at its node: of one in its own list, if there is one. */
function joinLoops({ ends }: KeyedGraph, blocks: number[][], classes: Int32Array): void {
  const isLoop = (edge: number): boolean => ends[2 * edge] === ends[2 * edge + 1];
  const classesAtNodes = (edges: number[]): Map<number, number> =>
    new Map(edges.flatMap((edge) => [0, 1].map((side) => [ends[2 * edge + side], classes[edge]] as const)));
  const edges = blocks.flat();
  const anywhere = classesAtNodes([...edges.filter(isLoop), ...edges.filter((edge) => !isLoop(edge))]);
  for (const block of blocks) {
    const here = classesAtNodes(block.filter((edge) => !isLoop(edge)));
    for (const loop of block.filter(isLoop)) {
      classes[loop] = here.get(ends[2 * loop]) ?? (anywhere.get(ends[2 * loop]) as number);
    }
  }
}

function checkNodeLists(graph: KeyedGraph, lists: unknown[][], conventions: Required<BlockOptions>): void {
  const idOf = (nodes: Set<number>): string => Int32Array.from(nodes).sort().join();
  const blocks = nodeSetsOf(graph, conventions);
  const unlisted = new Map<string, Set<number>[]>();
  for (const block of blocks) appendTo(unlisted, idOf(block), block);
  for (const list of lists) {
    const nodes = readNodes(graph, list, 'block');
    const alike = unlisted.get(idOf(nodes));
    if (alike?.pop()) continue;
    const [first, second] = nodes;
    const hint = nodes.size === 1 ? LONE_HINT : '';
    if (alike) throw new Fault(`The block of ${showNodes(graph, nodes)} is listed too often.${hint}`);
    if (nodes.size === 1) throw new Fault(`The list has ${showNode(graph, first)} alone as a block.${hint}`);
    const real = blocks.find((block) => block.has(first) && block.has(second));
    const pair = showNodes(graph, [first, second]);
    const reason = real ? `that of ${pair} has ${showNodes(graph, real)}` : `none has both ${pair}`;
    throw new Fault(`The nodes ${showNodes(graph, nodes)} are not a block: ${reason}.`);
  }
  for (const [block] of unlisted.values()) {
    if (block)
      throw new Fault(
        `The block of ${showNodes(graph, block)} is missing.${block.size === 1 ? LONE_HINT : ''}`,
      );
  }
}

function nodeSetsOf(graph: KeyedGraph, { loneNodes, loops }: Required<BlockOptions>): Set<number>[] {
  const { ends, nodeKeys } = graph;
  const classes = classesByCycles(graph);
  const endsByClass = new Map<number, number[]>();
  ends.forEach((node, dart) => appendTo(endsByClass, classes[dart >> 1], node));
  const blocks = Array.from(endsByClass.values(), (nodes) => new Set(nodes)).filter(
    ({ size }) => size > 1 || loops === 'block',
  );
  const covered = new Set(blocks.flatMap((block) => [...block]));
  const lone = loneNodes ? nodeKeys.keys() : loops === 'joined' ? new Set(ends) : [];
  return blocks.concat([...lone].filter((node) => !covered.has(node)).map((node) => new Set([node])));
}
