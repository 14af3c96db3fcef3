import { findBlocks } from '../../algorithms/blocks.js';
import { findComponents } from '../../algorithms/components.js';
import { edgeCountOf, type EdgeList, withEdges } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { complementOf, groupsOf, numbersBelow } from '../../algorithms/lists.js';
import { breadthFirst, search } from '../../algorithms/search-order.js';
import type { Random } from '../../random/random.js';
import { subdivide } from './alter.js';
import { endsOf, graphWith } from './ends.js';
import { growsTo, subdivisionStepOf, type Traits } from './traits.js';

const { min } = Math;

// Both ways to connect a graph keep it planar and bipartite, and change nothing if it is connected enough.

/** Joins the components into a tree, by bridges between nodes whose degrees leave room. */
export function connectByBridges(whole: EdgeList, maxDegree: number, random: Random): EdgeList {
  const { count, componentOf } = findComponents(whole);
  if (count < 2) return whole;
  const components = groupsOf(componentOf, count);
  const roomIn = (graph: EdgeList): number[][] => {
    const degrees = degreesOf(graph);
    return components.map((nodes) =>
      nodes.flatMap((node) => [node, node].slice(0, min(2, maxDegree - degrees[node]))),
    );
  };

  // A component without room for two bridges has a cycle, and gives up an edge of it.
  const isFull = roomIn(whole).map((room) => room.length < 2);
  const treeEdges = search(whole, breadthFirst).dartInto.map((dart) => dart >> 1);
  const opened = complementOf(treeEdges, edgeCountOf(whole)).filter((edge) => {
    const component = componentOf[whole.ends[2 * edge]];
    return isFull[component] && !(isFull[component] = false);
  });
  const graph = withEdges(whole, complementOf(opened, edgeCountOf(whole)));

  const take = (room: number[]): number => {
    const place = random.below(room.length);
    const node = room[place];
    room[place] = room[room.length - 1];
    room.pop();
    return node;
  };
  const [joined, ...others] = roomIn(graph);
  const ends = endsOf(graph);
  for (const room of others) {
    ends.push(take(joined), take(room));
    for (const node of room) joined.push(node);
  }
  return graphWith(graph.order, ends);
}

/**
 * Takes the largest blocks that fit in `order` nodes, or for connectivity 1 the components, which must
 * have no bridge. It splices them together, which changes no degree, and subdivides edges for the rest.
 *
 *     a   c        a───c
 *     │   │   →
 *     b   d        b───d
 */
export function connectBySplicing(
  graph: EdgeList,
  order: number,
  traits: Traits,
  smallest: readonly EdgeList[],
  random: Random,
): EdgeList {
  const pieces: EdgeList[] = [];
  let room = order;
  for (const piece of piecesOf(graph, traits.connectivity)) {
    if (piece.order > room) continue;
    pieces.push(piece);
    room -= piece.order;
  }
  // If subdividing cannot fill the room, one of the smallest graphs with the traits makes up for it.
  while (pieces.length === 0 || room % subdivisionStepOf(traits) !== 0) {
    const filler = smallest.find((small) => growsTo(small, room, traits));
    if (filler) pieces.push(filler);
    room += filler ? -filler.order : (pieces.pop() as EdgeList).order;
  }

  const ends: number[] = [];
  let used = 0;
  for (const piece of pieces) {
    const start = ends.length;
    for (const node of piece.ends) ends.push(used + node);
    used += piece.order;
    if (start === 0) continue;
    const [here, there] = [random.below(start), start + random.below(piece.ends.length)];
    [ends[here], ends[there]] = [ends[there], ends[here]];
  }
  return subdivide(graphWith(used, ends), order, random, subdivisionStepOf(traits));
}

/** The blocks or components that have a cycle, each on nodes of its own, the largest first. */
function piecesOf(graph: EdgeList, connectivity: number): EdgeList[] {
  let groups: number[][];
  if (connectivity === 2) {
    const { blockOf, count } = findBlocks(graph);
    groups = groupsOf(blockOf, count);
  } else {
    const { componentOf, count } = findComponents(graph);
    groups = groupsOf(
      numbersBelow(edgeCountOf(graph)).map((edge) => componentOf[graph.ends[2 * edge]]),
      count,
    );
  }
  return groups
    .filter((edges) => edges.length > 1)
    .map((edges) => withoutLoneNodes(withEdges(graph, edges)))
    .filter((piece) => piece.order > connectivity)
    .sort((a, b) => b.order - a.order);
}

function withoutLoneNodes({ ends }: EdgeList): EdgeList {
  const numbers = new Map<number, number>();
  for (const node of ends) if (!numbers.has(node)) numbers.set(node, numbers.size);
  return { order: numbers.size, ends: ends.map((node) => numbers.get(node) as number) };
}
