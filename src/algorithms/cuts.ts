import { Bytes, Int32s } from '../runtime/typed-arrays.js';
import { edgeCountOf, type EdgeList } from './edge-list.js';
import { degreesOf, type Incidence, incidenceOf } from './incidence.js';
import { flagsOf } from './lists.js';

const { imul } = Math;

/** The weight that each dart carries, as a whole number so that flows are exact. */
export type Capacities = readonly bigint[];

/** For each node, 1 if it is on the source's side of a minimum cut. That side is as small as can be. */
export function minCutBetween(
  graph: EdgeList,
  capacities: Capacities,
  source: number,
  sink: number,
): Uint8Array {
  return fullFlow(graph, capacities, source, sink).reached();
}

/** For each edge, what a maximum flow sends along its even dart. That is negative if it goes the other way. */
export function maxFlowBetween(
  graph: EdgeList,
  capacities: Capacities,
  source: number,
  sink: number,
): bigint[] {
  const flow = fullFlow(graph, capacities, source, sink);
  return Array.from({ length: edgeCountOf(graph) }, (_, edge) => capacities[2 * edge] - flow.room[2 * edge]);
}

/**
 * For each node, 1 if it is on the side that a minimum cut leads out of. Needs two nodes or more.
 *
 * Take the nodes in any order. If the first is outside that side, the cut separates the earliest node
 * inside from all before it. So each node in turn sends a flow to the earlier ones, on top of the flow so
 * far (as in Hao and Orlin, 1994). Reversing all darts covers the case that the first node is inside.
 */
export function globalMinCut(graph: EdgeList, capacities: Capacities): Uint8Array {
  const nodes = spreadOut(graph);
  const isSymmetric = capacities.every((capacity, dart) => capacity === capacities[dart ^ 1]);
  let least = unbounded(capacities);
  let side: Uint8Array = new Bytes(graph.order);
  for (const reversed of isSymmetric ? [0] : [0, 1]) {
    const flow = new Flow(
      graph,
      capacities.map((_, dart) => capacities[dart ^ reversed]),
    );
    for (let step = 1; step < nodes.length && least > 0n; step++) {
      flow.addSink(nodes[step - 1]);
      const sent = flow.sendFrom(nodes[step], least);
      if (sent >= least) continue;
      least = sent;
      side = flow.reached().map((isReached) => isReached ^ reversed);
    }
  }
  return side;
}

function fullFlow(graph: EdgeList, capacities: Capacities, source: number, sink: number): Flow {
  const flow = new Flow(graph, capacities);
  flow.addSink(sink);
  flow.sendFrom(source, unbounded(capacities));
  return flow;
}

/** More than any cut weighs. */
export function unbounded(capacities: Capacities): bigint {
  return capacities.reduce((sum, capacity) => sum + capacity, 1n);
}

/** Hubs first, and equal degrees scattered, so that most nodes find an earlier one after a short search. */
export function spreadOut(graph: EdgeList): Int32Array {
  const degrees = degreesOf(graph);
  const scatter = (node: number): number => imul(node, 0x9e3779b9);
  return degrees.map((_, node) => node).sort((a, b) => degrees[b] - degrees[a] || scatter(a) - scatter(b));
}

/** Maximum flows into a growing set of sinks (Dinitz, 1970). A search costs only what it visits. */
class Flow {
  private readonly ends: Int32Array;
  private readonly incidence: Incidence;
  /** For each dart, how much more it can carry. */
  readonly room: bigint[];
  private readonly isSink: Uint8Array;
  /** For each node, 1 more than its distance from the source in the last search, or 0. */
  private readonly level: Int32Array;
  private readonly cursor: Int32Array;
  private readonly visited: number[] = [];

  constructor(graph: EdgeList, capacities: Capacities) {
    this.ends = graph.ends;
    this.incidence = incidenceOf(graph);
    this.room = capacities.slice();
    this.isSink = new Bytes(graph.order);
    this.level = new Int32s(graph.order);
    this.cursor = new Int32s(graph.order);
  }

  addSink(node: number): void {
    this.isSink[node] = 1;
  }

  /** Sends as much as it can, up to `wanted`, and returns the amount. */
  sendFrom(source: number, wanted: bigint): bigint {
    let sent = 0n;
    while (sent < wanted && this.findLevels(source)) sent += this.fillShortestPaths(source, wanted - sent);
    return sent;
  }

  /** After `sendFrom` fell short: for each node, 1 if the source can still reach it. */
  reached(): Uint8Array {
    return flagsOf(this.visited, this.level.length);
  }

  /** Searches breadth first as far as the nearest sinks, and says whether there are any. */
  private findLevels(source: number): boolean {
    const { ends, room, isSink, level, cursor, visited } = this;
    const { start, darts } = this.incidence;
    for (const node of visited) level[node] = 0;
    visited.length = 0;
    visited.push(source);
    level[source] = 1;
    cursor[source] = start[source];
    let sinkLevel = 0;
    for (const node of visited) {
      if (level[node] === sinkLevel) break;
      for (let slot = start[node]; slot < start[node + 1]; slot++) {
        const next = ends[darts[slot] ^ 1];
        if (level[next] > 0 || room[darts[slot]] === 0n) continue;
        level[next] = level[node] + 1;
        cursor[next] = start[next];
        visited.push(next);
        if (isSink[next]) sinkLevel = level[next];
      }
    }
    return sinkLevel > 0;
  }

  private fillShortestPaths(source: number, wanted: bigint): bigint {
    const { ends, room, isSink, level, cursor } = this;
    const { start, darts } = this.incidence;
    const path: number[] = [];
    let sent = 0n;
    for (let node = source; sent < wanted;) {
      if (isSink[node]) {
        let amount = wanted - sent;
        for (const dart of path) if (room[dart] < amount) amount = room[dart];
        for (const dart of path) {
          room[dart] -= amount;
          room[dart ^ 1] += amount;
        }
        sent += amount;
        path.length = 0;
        node = source;
      } else if (cursor[node] === start[node + 1]) {
        const dart = path.pop();
        if (dart === undefined) break;
        node = ends[dart];
        cursor[node]++;
      } else {
        const dart = darts[cursor[node]];
        if (level[ends[dart ^ 1]] === level[node] + 1 && room[dart] > 0n) {
          path.push(dart);
          node = ends[dart ^ 1];
        } else {
          cursor[node]++;
        }
      }
    }
    return sent;
  }
}
