import { zeros } from '../../runtime/pool.js';
import { type EdgeList, NONE, type Rotation } from '../edge-list.js';
import { Rings } from '../rings.js';
import { LeftRightTest } from './left-right.js';
import { type PalmTree, palmTreeOf } from './palm-tree.js';

/** Whether the graph is planar, in linear time. It skips the work of building an embedding. */
export function canEmbed(graph: EdgeList): boolean {
  return new LeftRightTest(graph, palmTreeOf(graph)).run();
}

/** A planar embedding in linear time, or undefined if there is none. Loops and parallel edges are kept. */
export function embed(graph: EdgeList): Rotation | undefined {
  const tree = palmTreeOf(graph);
  const test = new LeftRightTest(graph, tree);
  return test.run() ? arrangeDarts(graph, tree, test.sides()) : undefined;
}

/**
 * Reorders the outgoing edges of a node clockwise: the left ones from the innermost to the outermost, then
 * the right ones from the outermost to the innermost.
 */
function orderBySide({ firstOut, nextOut }: PalmTree, isLeft: Uint8Array, node: number): void {
  let last = firstOut[node];
  if (last === NONE) return;
  for (let edge = nextOut[last]; edge !== NONE; edge = nextOut[last]) {
    if (isLeft[edge]) {
      nextOut[last] = nextOut[edge];
      nextOut[edge] = firstOut[node];
      firstOut[node] = edge;
    } else {
      last = edge;
    }
  }
}

/** The embedding phase of the left-right planarity test (Brandes, 2009). It uses the tree up. */
function arrangeDarts({ order, ends }: EdgeList, tree: PalmTree, isLeft: Uint8Array): Rotation {
  const { parentEdge, forward, firstOut, nextOut } = tree;
  const rings = new Rings(ends.length);
  /** For each node, the dart that a back edge arriving on the left goes before. */
  const leftAnchor = zeros(order);
  /** For each node, the dart placed last of those to its parent and its outgoing edges. */
  const rightAnchor = zeros(order).fill(NONE);
  const firstDart = zeros(order).fill(NONE);

  function append(dart: number): void {
    const node = ends[dart];
    rings.insertBefore(firstDart[node], dart);
    if (firstDart[node] === NONE) firstDart[node] = dart;
    leftAnchor[node] = rightAnchor[node] = dart;
  }

  for (let node = 0; node < order; node++) orderBySide(tree, isLeft, node);
  for (let root = 0; root < order; root++) {
    if (parentEdge[root] !== NONE) continue;
    let node = root;
    let edge = firstOut[root];
    while (edge !== NONE || node !== root) {
      if (edge === NONE) {
        edge = nextOut[parentEdge[node]];
        node = ends[forward[parentEdge[node]]];
        continue;
      }
      const arriving = forward[edge] ^ 1;
      const target = ends[arriving];
      append(forward[edge]);
      if (parentEdge[target] === edge) {
        append(arriving);
        node = target;
        edge = firstOut[target];
        continue;
      }
      if (isLeft[edge]) {
        rings.insertBefore(leftAnchor[target], arriving);
        if (firstDart[target] === leftAnchor[target]) firstDart[target] = arriving;
        leftAnchor[target] = arriving;
      } else {
        rings.insertAfter(rightAnchor[target], arriving);
      }
      edge = nextOut[edge];
    }
  }
  for (let edge = 0; edge < forward.length; edge++) {
    if (forward[edge] !== NONE) continue;
    append(2 * edge);
    append(2 * edge + 1);
  }
  return rings.clockwise;
}
