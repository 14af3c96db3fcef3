import { edgeCountOf, type EdgeList } from '../algorithms/edge-list.js';
import { canEmbed } from '../algorithms/planarity/planarity.js';
import type { Random } from '../random/random.js';
import { Int32s } from '../runtime/typed-arrays.js';

const { min } = Math;

/** Gives a random planar graph with this many nodes. */
type PlanarSource = (order: number) => EdgeList;

const K5 = { order: 5, ends: [0, 1, 0, 2, 0, 3, 0, 4, 1, 2, 1, 3, 1, 4, 2, 3, 2, 4, 3, 4] };
const K33 = { order: 6, ends: [0, 1, 0, 3, 0, 5, 2, 1, 2, 3, 2, 5, 4, 1, 4, 3, 4, 5] };
const MOST_SUBDIVISIONS = 8;

/**
 * A simple graph of 5 nodes or more that is only just not planar. It is connected if the planar graphs
 * are. Added edges, a planted K5 and a planted K3,3 are equally likely.
 */
export function sampleNonPlanar(order: number, planar: PlanarSource, random: Random): EdgeList {
  const recipe = order === K5.order ? 1 : random.below(3);
  if (recipe === 0) return addEdges(planar(order), random);
  return plant(recipe === 1 ? K5 : K33, order, planar, random);
}

/** Adds random edges until the graph is not planar. In a large graph, one is nearly always enough. */
function addEdges(planar: EdgeList, random: Random): EdgeList {
  const { order } = planar;
  for (let { ends } = planar; ;) {
    const from = random.below(order);
    const to = random.below(order);
    if (from === to || areJoined(ends, from, to)) continue;
    ends = extended(ends, [from, to]);
    if (!canEmbed({ order, ends })) return { order, ends };
  }
}

/**
 * Glues a subdivision of `model` onto one edge of a planar graph. Sharing no more than an edge makes no
 * new kind of obstruction, so a planted K5 gives a graph without a K3,3, which added edges hardly ever do.
 */
function plant(model: typeof K5, order: number, planar: PlanarSource, random: Random): EdgeList {
  const piece = model.ends.slice();
  const pieceOrder = model.order + random.below(min(MOST_SUBDIVISIONS, (order - model.order) >> 1) + 1);
  for (let node = model.order; node < pieceOrder; node++) {
    const dart = 2 * random.below(piece.length >> 1) + 1;
    piece.push(node, piece[dart]);
    piece[dart] = node;
  }

  const host = planar(order - pieceOrder + 2);
  const hostEnds = edgeCountOf(host) > 0 ? host.ends : Int32s.of(0, 1);
  const hostDart = random.below(hostEnds.length);
  const shared = piece.splice(2 * random.below(piece.length >> 1), 2);
  let unused = host.order;
  const images: number[] = [];
  shared.forEach((node, side) => (images[node] = hostEnds[hostDart ^ side]));
  return {
    order,
    ends: extended(
      hostEnds,
      piece.map((node) => (images[node] ??= unused++)),
    ),
  };
}

function areJoined(ends: Int32Array, from: number, to: number): boolean {
  for (let dart = 0; dart < ends.length; dart++)
    if (ends[dart] === from && ends[dart ^ 1] === to) return true;
  return false;
}

function extended(ends: Int32Array, more: readonly number[]): Int32Array {
  const all = new Int32s(ends.length + more.length);
  all.set(ends);
  all.set(more, ends.length);
  return all;
}
