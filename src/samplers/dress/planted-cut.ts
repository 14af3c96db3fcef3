import { edgeCountOf, type EdgeList } from '../../algorithms/edge-list.js';
import { type Incidence, incidenceOf } from '../../algorithms/incidence.js';
import { numbersBelow } from '../../algorithms/lists.js';
import { between, pick } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { drawNodes } from './terminals.js';

const { abs, ceil, floor, max, min, round } = Math;

/** A graph with one edge for each arc. */
export interface ArcList extends EdgeList {
  readonly terminals?: readonly number[];
}

/** The allowed weights, numbered from 0 to `last`. */
export interface Steps {
  readonly last: number;
  /** The number of the weight nearest 0. */
  readonly simplest: number;
  /** The least weight, in steps: weight number k is k + `offset` steps heavy. */
  readonly offset: number;
}

/** By how many steps the cut is heavier than the lightest node's edges. Most are true minimum cuts. */
const MARGINS = [-1, -1, -1, -1, -1, -1, -2, -2, -2, -3, 0, 0, 1, 2];
const MOST_ROUNDS = 6;
const SPLITS_TRIED = 3;

/**
 * Weights under which a cut through the middle weighs about as much as the edges of the lightest node.
 * With independent weights, a minimum cut nearly always just cuts off one node. The edges inside the two
 * sides are heavy. Those of the cut start light, and are raised toward the mark. Directions are ignored.
 */
export function plantCut(graph: ArcList, steps: Steps, random: Random): number[] {
  const { last, simplest, offset } = steps;
  const lightest = simplest < last ? simplest : 0;
  const heavy = lightest + ceil((last - lightest) * pick([1 / 2, 3 / 4, 3 / 4, 1], random));
  const incidence = incidenceOf(graph);
  const cut = drawCut(graph, incidence, random);
  const weights = Array.from({ length: edgeCountOf(graph) }, () => between(heavy, last, random));
  for (const edge of cut) weights[edge] = lightest;

  const margin = pick(MARGINS, random);
  const weightOf = (edges: readonly number[]): number =>
    edges.reduce((sum, edge) => sum + weights[edge] + offset, 0);
  for (let rounds = 0; rounds < MOST_ROUNDS && cut.length > 0; rounds++) {
    const atLightest = edgesAtLightestNode(graph, incidence, weights, offset);
    const missing = round(weightOf(atLightest) + margin - weightOf(cut));
    if (missing < 0 && rounds === 0) {
      // The cut has many edges, so all others get as heavy as they can.
      weights.fill(last);
      for (const edge of cut) weights[edge] = lightest;
      continue;
    }
    if (missing <= 0) break;
    // What a cut of few edges cannot take on, the lightest node loses.
    const rest = spread(weights, cut, missing, last, random);
    spread(
      weights,
      atLightest.filter((edge) => !cut.includes(edge)),
      rest,
      lightest,
      random,
    );
  }
  return weights;
}

/** Moves some weights toward `bound` by `amount` steps in all, about evenly. Returns what did not fit. */
function spread(weights: number[], edges: number[], amount: number, bound: number, random: Random): number {
  random.shuffle(edges);
  for (const isFair of [true, false]) {
    edges.forEach((edge, place) => {
      const room = abs(bound - weights[edge]);
      const share = min(
        room,
        amount,
        isFair ? between(0, floor((2 * amount) / (edges.length - place)), random) : amount,
      );
      weights[edge] += bound > weights[edge] ? share : -share;
      amount -= share;
    });
  }
  return amount;
}

/** Loops and nodes without other edges do not count. */
function edgesAtLightestNode(
  { order, ends }: EdgeList,
  { start, darts }: Incidence,
  weights: readonly number[],
  offset: number,
): number[] {
  let [lightest, least] = [0, Infinity];
  for (let node = 0; node < order; node++) {
    let [sum, degree] = [0, 0];
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      if (ends[darts[slot] ^ 1] === node) continue;
      sum += weights[darts[slot] >> 1] + offset;
      degree++;
    }
    if (degree > 0 && sum < least) [lightest, least] = [node, sum];
  }
  const own = Array.from(darts.subarray(start[lightest], start[lightest + 1]));
  return own.filter((dart) => ends[dart ^ 1] !== lightest).map((dart) => dart >> 1);
}

/** The edges between two large sides: the fewest among a few tries. The first two terminals are kept apart. */
function drawCut(graph: ArcList, incidence: Incidence, random: Random): number[] {
  const { order, ends, terminals = [] } = graph;
  const cuts = numbersBelow(SPLITS_TRIED).map((attempt) => {
    const poles =
      terminals.length >= 2
        ? [terminals[attempt % 2], terminals[1 - (attempt % 2)]]
        : drawNodes(order, 2, random);
    const isInside = growSide(graph, incidence, poles);
    return numbersBelow(edgeCountOf(graph)).filter(
      (edge) => isInside[ends[2 * edge]] !== isInside[ends[2 * edge + 1]],
    );
  });
  return cuts.reduce((best, cut) => (cut.length < best.length ? cut : best));
}

/**
 * Grows a side from one pole, never taking the other, and stops where the fewest edges leave it, between a
 * quarter and three quarters of the nodes. It goes breadth first, but takes a node at once when half of its
 * neighbors are in. So no node outside is left with most of its edges in the cut.
 */
function growSide(
  { order, ends }: EdgeList,
  { start, darts }: Incidence,
  [first, other]: number[],
): Uint8Array {
  const isInside = new Uint8Array(order);
  const linksIn = new Int32Array(order);
  const [taken, waiting, urgent]: number[][] = [[], [first], []];
  const least = max(2, ceil(order / 4));
  let [leaving, bestLeaving, bestCount] = [0, Infinity, 1];
  for (let next = 0, lowest = 0; taken.length < order - least;) {
    const node = urgent.pop() ?? (next < waiting.length ? waiting[next++] : lowest++);
    if (isInside[node] || node === other) continue;
    isInside[node] = 1;
    taken.push(node);
    for (let slot = start[node]; slot < start[node + 1]; slot++) {
      const neighbor = ends[darts[slot] ^ 1];
      if (neighbor === node) continue;
      leaving += isInside[neighbor] ? -1 : 1;
      if (isInside[neighbor]) continue;
      const isHeld = 2 * ++linksIn[neighbor] >= start[neighbor + 1] - start[neighbor];
      (isHeld ? urgent : waiting).push(neighbor);
    }
    if (taken.length >= least && leaving < bestLeaving) [bestLeaving, bestCount] = [leaving, taken.length];
  }
  for (const node of taken.slice(bestCount)) isInside[node] = 0;
  return isInside;
}
