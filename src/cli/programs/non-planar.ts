import { isConnected } from '../../algorithms/components.js';
import { isBiconnected } from '../../algorithms/connectivity.js';
import type { EdgeList } from '../../algorithms/edge-list.js';
import { degreesOf, type Incidence, incidenceOf } from '../../algorithms/incidence.js';
import { canEmbed } from '../../algorithms/planarity/planarity.js';
import { hasLoop } from '../../algorithms/simple-graph.js';
import { type AnyConstraints, anyFamily } from '../../families/any/any.js';
import { NoGraphError } from '../../families/constraints/no-graph.js';
import type { CommonConstraints } from '../../families/dress.js';
import type { Family } from '../../families/family.js';
import { nonPlanarFamily } from '../../families/non-planar.js';
import { setting, settings, words } from '../../input/phrase.js';
import type { Random } from '../../random/random.js';
import { graphWith } from '../../samplers/any/ends.js';
import { bipartitePartOf } from '../../samplers/any/restrict.js';
import { edit } from '../../shrink/edit/edit.js';
import type { Reduction } from '../../shrink/edit/reduction.js';

/** How many changes one planar graph gets to become non-planar. */
const CHANGES = 60;

/**
 * `non-planar` with the constraints of `any`, so that the two can take turns. Under those that only `any`
 * takes, it changes a graph of `any` at random, which may fail: see `isStray`.
 */
const widerFamily: Family<AnyConstraints> = {
  ...nonPlanarFamily,
  options: anyFamily.options,
  countOptions: undefined,
  count: (order) => nonPlanarFamily.count(order, {}),
  variant(constraints) {
    const { connectivity = 0, maxDegree = Infinity, bipartite, eulerian, multi, loops } = constraints;
    if ((constraints as CommonConstraints).directed === 'st') {
      throw new NoGraphError(
        words`no graph has ${setting('directed', 'st')} and is not planar, since its terminals share a face.`,
      );
    }
    const isRestricted = maxDegree < Infinity || bipartite || eulerian || multi || loops;
    if ((connectivity === 0 || connectivity === 1) && !isRestricted) {
      return nonPlanarFamily.variant({ connectivity });
    }
    if (maxDegree < (eulerian ? 4 : 3)) {
      const degrees = settings(eulerian ? { maxDegree, eulerian } : { maxDegree });
      throw new NoGraphError(words`no graph has ${degrees} and is not planar.`);
    }
    const planar = anyFamily.variant(constraints);
    // The only choice on 5 nodes is K5.
    const least = bipartite || maxDegree < 4 ? 6 : 5;
    return {
      ...planar,
      hasSize: (order) => order >= least && planar.hasSize(order),
      sample: (order, random) => withCrossing(planar.sample(order, random), constraints, random),
      contains: (shape) =>
        isAllowed(shape, constraints) && !canEmbed(shape) && isKConnected(shape, connectivity),
      reductions: bipartite || eulerian ? (shape) => paritySteps(shape, multi ?? false) : planar.reductions,
    };
  },
};

/** The family that `test` uses under a name. */
export function widened(family: Family): Family {
  return family === nonPlanarFamily ? widerFamily : family;
}

/** Whether a sample has stayed planar. The shrinker draws samples too, and takes them on trust. */
export function isStray(family: Family, graph: EdgeList): boolean {
  return family === widerFamily && canEmbed(graph);
}

/** Keeps each random change that the constraints allow, until the graph is not planar. */
function withCrossing(planar: EdgeList, constraints: AnyConstraints, random: Random): EdgeList {
  let graph = planar;
  for (let tries = 0; tries < CHANGES; tries++) {
    const isSwap = graph.ends.length > 0 && random.chance(0.4);
    const changed = isSwap ? withSwap(graph, random) : withMoreEdges(graph, constraints, random);
    if (!isAllowed(changed, constraints)) continue;
    if (isSwap && !isKConnected(changed, constraints.connectivity ?? 0)) continue;
    graph = changed;
    if (!canEmbed(graph)) break;
  }
  return graph;
}

/** Two edges trade an end, which keeps all degrees. */
function withSwap({ order, ends }: EdgeList, random: Random): EdgeList {
  const [one, other] = [random.below(ends.length), random.below(ends.length)];
  const swapped = ends.slice();
  [swapped[one], swapped[other]] = [ends[other], ends[one]];
  return { order, ends: swapped };
}

/** Adds an edge, or a short closed walk where degrees must stay even. */
function withMoreEdges({ order, ends }: EdgeList, { eulerian }: AnyConstraints, random: Random): EdgeList {
  const nodes = Array.from({ length: eulerian ? 3 + random.below(3) : 2 }, () => random.below(order));
  const added = eulerian ? nodes.flatMap((node, place) => [node, nodes[(place + 1) % nodes.length]]) : nodes;
  return graphWith(order, [...ends, ...added]);
}

/** Contracting all edges at a node keeps a graph bipartite, and deleting a cycle keeps its degrees even. */
function* paritySteps(graph: EdgeList, multi: boolean): Generator<Reduction> {
  const around = incidenceOf(graph);
  for (let node = 0; node < graph.order; node++) {
    const star = around.darts.slice(around.start[node], around.start[node + 1]).map((dart) => dart >> 1);
    if (star.length > 1) yield edit(graph, { contractEdges: star, simplify: !multi });
  }
  for (let edge = 0; 2 * edge < graph.ends.length; edge++) {
    const cycle = shortestCycleWith(edge, graph, around);
    if (cycle) yield edit(graph, { deleteEdges: Int32Array.from(cycle) });
  }
}

function shortestCycleWith(
  edge: number,
  { ends }: EdgeList,
  { start, darts }: Incidence,
): number[] | undefined {
  const paths = new Map([[ends[2 * edge], [edge]]]);
  for (const [node, path] of paths) {
    if (node === ends[2 * edge + 1]) return path;
    for (const dart of darts.subarray(start[node], start[node + 1])) {
      if (dart >> 1 !== edge && !paths.has(ends[dart ^ 1])) paths.set(ends[dart ^ 1], [...path, dart >> 1]);
    }
  }
  return undefined;
}

function isAllowed(graph: EdgeList, constraints: AnyConstraints): boolean {
  const { maxDegree = Infinity, bipartite, eulerian, multi, loops } = constraints;
  return (
    degreesOf(graph).every((degree) => degree <= maxDegree && !(eulerian && degree % 2)) &&
    (loops || !hasLoop(graph)) &&
    (multi || !repeatsAnEdge(graph)) &&
    (!bipartite || bipartitePartOf(graph).ends.length === graph.ends.length)
  );
}

function repeatsAnEdge({ order, ends }: EdgeList): boolean {
  const pairs = new Set<number>();
  for (let dart = 0; dart < ends.length; dart += 2) {
    pairs.add(Math.min(ends[dart], ends[dart + 1]) * order + Math.max(ends[dart], ends[dart + 1]));
  }
  return 2 * pairs.size < ends.length;
}

/** For any graph, planar or not, and k up to 3. That last case takes quadratic time. */
function isKConnected(graph: EdgeList, k: number): boolean {
  if (k < 3) return k === 0 || (k === 1 ? isConnected(graph) : isBiconnected(graph));
  const { order, ends } = graph;
  const degrees = degreesOf(graph);
  const without = (gone: number): EdgeList => ({
    order: order - 1,
    ends: ends
      .filter((node, dart) => node !== gone && ends[dart ^ 1] !== gone)
      .map((node) => (node > gone ? node - 1 : node)),
  });
  return degrees.every((degree) => degree >= 3) && degrees.every((_, node) => isBiconnected(without(node)));
}
