import type { EdgeList } from '../../algorithms/edge-list.js';
import { between, evenInLogarithm, pickByShare } from '../../random/choice.js';
import type { Random } from '../../random/random.js';
import { addLoops, addParallels, subdivide, thin } from './alter.js';
import { connectByBridges, connectBySplicing } from './connect.js';
import { glue, JOINTS } from './glue.js';
import { tinyGraph } from './named-graphs.js';
import { growPolyhedron, orderAfterSplits } from './polyhedra.js';
import { bipartitePartOf, cappedPartOf, evenPartOf } from './restrict.js';
import { pickSource, type Source } from './source.js';
import { growsTo, smallestWith, type Traits } from './traits.js';

const { floor, max, min } = Math;

/** The share of graphs that each step is applied to. */
const CHANCES = { gluing: 0.2, subdividing: 0.05, capping: 0.15, thinning: 0.55, parallels: 0.7, loops: 0.6 };
const MOST_PARTS = 12;
const MOST_LOSS = 0.7;
/** Up to here a graph is tiny, and a glued part has at least this many nodes of its own. */
const TINY = 4;

/**
 * Planar graphs that are chosen to find bugs, and are not uniform. Graphs from the sources are glued,
 * subdivided and thinned, and then changed as little as it takes to have the traits. A graph that has
 * them stays as it is, so every such graph can appear.
 */
export class Mix {
  private readonly smallest: readonly EdgeList[];

  constructor(
    private readonly sources: readonly Source[],
    private readonly traits: Traits,
  ) {
    const { connectivity } = traits;
    this.smallest = connectivity === 1 || connectivity === 2 ? smallestWith(traits) : [];
  }

  hasOrder(order: number): boolean {
    const { traits } = this;
    const { connectivity, maxDegree } = traits;
    if (connectivity === 0 || (connectivity === 1 && order === 1)) return true;
    if (connectivity === 3) return order >= 4 && (maxDegree > 3 || order % 2 === 0);
    return this.smallest.some((graph) => growsTo(graph, order, traits));
  }

  sample(order: number, random: Random): EdgeList {
    const { connectivity, maxDegree, multi, loops } = this.traits;
    const graph = connectivity === 3 ? this.polyhedron(order, random) : this.restricted(order, random);
    return loops && random.chance(CHANCES.loops) ? addLoops(graph, maxDegree, multi, random) : graph;
  }

  private polyhedron(order: number, random: Random): EdgeList {
    const { maxDegree } = this.traits;
    for (let coarse = this.orderToGrowFrom(order, random); ;) {
      const graph = this.glued(coarse, random);
      const needed = orderAfterSplits(graph, maxDegree);
      if (needed <= order) return this.withParallels(growPolyhedron(graph, order, maxDegree, random), random);
      // Splitting would give too many nodes, so start from fewer. K4 needs no split.
      coarse = max(TINY, floor((coarse * order) / needed));
    }
  }

  private restricted(order: number, random: Random): EdgeList {
    const { traits, smallest } = this;
    const { connectivity, maxDegree, bipartite, eulerian } = traits;
    const isSpliced = order > 1 && (connectivity === 2 || (connectivity === 1 && eulerian));
    // Splicing a bipartite graph may take one of the smallest graphs, to get from even to odd.
    const spare = isSpliced && bipartite && random.chance(3 / 4) ? (smallest.at(-1)?.order ?? 0) : 0;
    let graph = this.free(order > 3 * spare ? order - spare : order, random);
    if (bipartite) graph = bipartitePartOf(graph);
    if (maxDegree < order) graph = cappedPartOf(graph, maxDegree, random);
    graph = this.withParallels(graph, random);
    if (eulerian) graph = evenPartOf(graph, random);
    if (isSpliced) return connectBySplicing(graph, order, traits, smallest, random);
    return connectivity === 1 ? connectByBridges(graph, maxDegree, random) : graph;
  }

  /** A simple planar graph, without regard to the traits. */
  private free(order: number, random: Random): EdgeList {
    if (order <= TINY) return tinyGraph(order, random);
    const graph = subdivide(this.glued(this.orderToGrowFrom(order, random), random), order, random);
    // Thinning to a low degree leaves a graph sparse but in one piece, with long cycles.
    if (random.chance(CHANCES.capping)) return cappedPartOf(graph, between(3, 4, random), random);
    if (!random.chance(CHANCES.thinning)) return graph;
    return thin(graph, MOST_LOSS * random.fraction() * random.fraction(), random);
  }

  private orderToGrowFrom(order: number, random: Random): number {
    return random.chance(CHANCES.subdividing) ? between(max(TINY, order >> 3), order, random) : order;
  }

  /** One graph from a source, or several glued together, with at most `order` nodes. */
  private glued(order: number, random: Random): EdgeList {
    const { connectivity } = this.traits;
    const draw = (nodes: number): EdgeList =>
      pickSource(this.sources, nodes, connectivity, random).draw(nodes, random, connectivity);
    const mostParts = min(MOST_PARTS, floor(order / TINY));
    if (mostParts < 2 || !random.chance(CHANCES.gluing)) return draw(order);

    const joints = JOINTS.filter(({ shared, bridges = 0 }) => shared + bridges >= connectivity);
    const sameJoint = random.chance(1 / 2) ? pickByShare(joints, random) : undefined;
    const [first, ...others] = splitUp(order, evenInLogarithm(2, mostParts, random), random);
    return others.reduce((graph, nodes) => {
      const joint = sameJoint ?? pickByShare(joints, random);
      return glue(graph, draw(nodes + joint.shared), joint, random);
    }, draw(first));
  }

  private withParallels(graph: EdgeList, random: Random): EdgeList {
    const { multi, maxDegree } = this.traits;
    return multi && random.chance(CHANCES.parallels) ? addParallels(graph, maxDegree, random) : graph;
  }
}

/** `count` numbers of at least TINY that add up to `total`. */
function splitUp(total: number, count: number, random: Random): number[] {
  const spare = total - TINY * count;
  const cuts = Array.from({ length: count - 1 }, () => between(0, spare, random)).sort((a, b) => a - b);
  return [...cuts, spare].map((cut, place) => TINY + cut - (cuts[place - 1] ?? 0));
}
