import { edgeCountOf, type EdgeList, withEdges } from '../../algorithms/edge-list.js';
import { degreesOf } from '../../algorithms/incidence.js';
import { numbersBelow } from '../../algorithms/lists.js';
import { evenInLogarithm } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { endsOf, graphWith } from './ends.js';

// Changes that keep any graph planar.

/** Deletes each edge with the same chance. */
export function thin(graph: EdgeList, loss: number, random: Random): EdgeList {
  return withEdges(
    graph,
    numbersBelow(edgeCountOf(graph)).filter(() => !random.chance(loss)),
  );
}

/** Puts new nodes on edges, `step` at a time, up to `order`. Without an edge, they stay alone. */
export function subdivide(graph: EdgeList, order: number, random: Random, step = 1): EdgeList {
  if (graph.order === order || graph.ends.length === 0) return { order, ends: graph.ends };
  const ends = endsOf(graph);
  // Going on at the same edge makes a few long paths, in place of many short ones.
  const staying = random.chance(1 / 3) ? 0.9 : 0;
  for (let node = graph.order, dart = 0; node < order; node++) {
    if ((node - graph.order) % step === 0 && !random.chance(staying)) dart = random.below(ends.length);
    ends.push(node, ends[dart]);
    ends[dart] = node;
  }
  return graphWith(order, ends);
}

/** Repeats from one edge to all of them, some several times, where the degrees leave room. */
export function addParallels(graph: EdgeList, maxDegree: number, random: Random): EdgeList {
  const count = edgeCountOf(graph);
  if (count === 0) return graph;
  return addEdges(graph, evenInLogarithm(1, 2 * count, random), maxDegree, true, random, () => {
    const dart = 2 * random.below(count);
    return [graph.ends[dart], graph.ends[dart + 1]];
  });
}

/** Adds loops where the degrees leave room. Without `multi`, a node gets one at most. */
export function addLoops(graph: EdgeList, maxDegree: number, multi: boolean, random: Random): EdgeList {
  if (graph.order === 0) return graph;
  return addEdges(graph, evenInLogarithm(1, 2 * graph.order, random), maxDegree, multi, random, () => {
    const node = random.below(graph.order);
    return [node, node];
  });
}

function addEdges(
  graph: EdgeList,
  attempts: number,
  maxDegree: number,
  repeats: boolean,
  random: Random,
  drawEnds: () => [number, number],
): EdgeList {
  const [ends, degrees] = [endsOf(graph), degreesOf(graph)];
  const served = new Set<number>();
  for (; attempts > 0; attempts--) {
    const [from, to] = drawEnds();
    if (served.has(from)) continue;
    if (!repeats) served.add(from);
    do {
      if (degrees[from] + (from === to ? 2 : 1) > maxDegree || degrees[to] >= maxDegree) break;
      ends.push(from, to);
      degrees[from]++;
      degrees[to]++;
    } while (repeats && random.chance(1 / 4));
  }
  return graphWith(graph.order, ends);
}
