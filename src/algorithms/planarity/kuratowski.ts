import { Bytes, Int32s } from '../../runtime/typed-arrays.js';
import { edgeCountOf, type EdgeList, withEdges } from '../edge-list.js';
import { degreesOf, incidenceOf } from '../incidence.js';
import { inverseOf } from '../lists.js';
import { simpleEdgesOf } from '../simple-graph.js';
import { canEmbed } from './planarity.js';

const { ceil, max, min } = Math;

/** A subdivision of K5 or K3,3. */
export interface Obstruction {
  readonly kind: 'K5' | 'K3,3';
  /** Its edges, in ascending order. */
  readonly edges: Int32Array;
}

/** A graph each of whose edges stands for a path in the original graph. */
interface Skeleton extends EdgeList {
  /** The original edges that are still in use. */
  readonly originals: Int32Array;
  /** For each of them, the edge whose path it is on. */
  readonly owners: Int32Array;
}

/**
 * A Kuratowski subgraph, or undefined if the graph is planar.
 *
 * It deletes edges for as long as the rest is not planar. It tries large batches first, and smooths
 * paths into single edges between rounds, so most graphs shrink geometrically and cost some tens of
 * planarity tests. The worst case is one test for each edge.
 */
export function findObstruction(graph: EdgeList): Obstruction | undefined {
  if (canEmbed(graph)) return undefined;
  // No simple graph with 3n − 5 edges is planar.
  const originals = simpleEdgesOf(graph).slice(0, 3 * graph.order - 5);
  let skeleton = smooth({ ...withEdges(graph, originals), originals, owners: originals.map((_, at) => at) });
  for (let batches = 4; ;) {
    const size = edgeCountOf(skeleton);
    skeleton = smooth(keepEdges(skeleton, deleteBatches(skeleton, ceil(size / batches))));
    if (batches >= size) break;
    // A round that deleted little calls for smaller batches, and one that deleted much allows larger.
    if (edgeCountOf(skeleton) > 0.75 * size) batches *= 2;
    else batches = max(4, batches / 2);
  }
  return { kind: skeleton.order === 5 ? 'K5' : 'K3,3', edges: skeleton.originals.sort() };
}

/** Tries each batch of edges once, and returns the edges that are left. */
function deleteBatches(graph: EdgeList, batchSize: number): Int32Array {
  let kept = spanningForestLast(graph);
  for (let from = 0; from < kept.length;) {
    const to = min(from + batchSize, kept.length);
    const rest = kept
      .slice()
      .copyWithin(from, to)
      .subarray(0, kept.length - (to - from));
    if (canEmbed(withEdges(graph, rest))) from = to;
    else kept = rest;
  }
  return kept;
}

/**
 * All edges, with those of a breadth-first forest at the end. While the forest holds the graph together,
 * few of the other edges are needed, so whole batches of them can go.
 */
function spanningForestLast(graph: EdgeList): Int32Array {
  const { order, ends } = graph;
  const { start, darts } = incidenceOf(graph);
  const edges = new Int32s(edgeCountOf(graph));
  const isListed = new Bytes(edges.length);
  const isReached = new Bytes(order);
  const queue = new Int32s(order);
  let [front, back] = [0, edges.length];
  for (let root = 0, head = 0, tail = 0; root < order; root++) {
    if (isReached[root]) continue;
    isReached[root] = 1;
    for (queue[tail++] = root; head < tail; head++) {
      for (let slot = start[queue[head]]; slot < start[queue[head] + 1]; slot++) {
        const edge = darts[slot] >> 1;
        const neighbor = ends[darts[slot] ^ 1];
        if (isListed[edge]) continue;
        isListed[edge] = 1;
        edges[isReached[neighbor] ? front++ : --back] = edge;
        if (!isReached[neighbor]) queue[tail++] = neighbor;
        isReached[neighbor] = 1;
      }
    }
  }
  return edges;
}

function keepEdges(skeleton: Skeleton, edges: Int32Array): Skeleton {
  return follow(skeleton, withEdges(skeleton, edges), inverseOf(edges, edgeCountOf(skeleton)));
}

/** The skeleton on `graph`, given the edge that each former edge has become part of, or −1. */
function follow({ originals, owners }: Skeleton, { order, ends }: EdgeList, images: Int32Array): Skeleton {
  return {
    order,
    ends,
    originals: originals.filter((_, at) => images[owners[at]] >= 0),
    owners: owners.map((edge) => images[edge]).filter((edge) => edge >= 0),
  };
}

/** Drops dangling trees, makes one edge of each path through nodes of degree 2, and simplifies. */
function smooth(skeleton: Skeleton): Skeleton {
  const { order, ends } = skeleton;
  const degrees = degreesOf(skeleton);
  // The exclusive or of a node's darts gives the last one, or the second of two, without a search.
  const dartsXor = new Int32s(order);
  ends.forEach((node, dart) => (dartsXor[node] ^= dart));
  for (let leaf = 0; leaf < order; leaf++) {
    for (let node = leaf; degrees[node] === 1;) {
      const back = dartsXor[node] ^ 1;
      degrees[node] = 0;
      node = ends[back];
      degrees[node]--;
      dartsXor[node] ^= back;
    }
  }

  let branchCount = 0;
  const branchOf = degrees.map((degree) => (degree > 2 ? branchCount++ : -1));
  const images = new Int32s(edgeCountOf(skeleton)).fill(-1);
  const pathEnds: number[] = [];
  for (let first = 0; first < ends.length; first++) {
    if (degrees[ends[first]] < 3 || degrees[ends[first ^ 1]] === 0 || images[first >> 1] >= 0) continue;
    for (let dart = first; ;) {
      images[dart >> 1] = pathEnds.length >> 1;
      const node = ends[dart ^ 1];
      if (degrees[node] > 2) {
        pathEnds.push(branchOf[ends[first]], branchOf[node]);
        break;
      }
      dart = dartsXor[node] ^ dart ^ 1;
    }
  }
  const smoothed = follow(skeleton, { order: branchCount, ends: Int32s.from(pathEnds) }, images);
  return keepEdges(smoothed, simpleEdgesOf(smoothed));
}
