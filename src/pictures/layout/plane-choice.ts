import { distancesFrom } from '../../algorithms/distances.js';
import {
  edgeCountOf,
  type EdgeList,
  type Rotation,
  type Shape,
  withEdges,
} from '../../algorithms/edge-list.js';
import { dual, traceFaces } from '../../algorithms/faces.js';
import { appendTo, bestOf, numbersBelow } from '../../algorithms/lists.js';
import { canEmbed, embed } from '../../algorithms/planarity/planarity.js';
import { Random } from '../../random/random.js';

/** One way to lay a connected graph in the plane. */
export interface PlaneChoice {
  /** The edges that are drawn without crossings: all of them, if the graph is planar. */
  readonly fixed: readonly number[];
  /** The embedding of the graph whose edge i is `fixed[i]`. */
  readonly rotation: Rotation;
  /** A dart of that graph with the outer face on its left. */
  readonly outerDart: number;
}

/** The edges, grouped by the nodes that they join. */
export function bundlesOf({ order, ends }: EdgeList): number[][] {
  const bundles = new Map<number, number[]>();
  for (let dart = 0; dart < ends.length; dart += 2) {
    const pair = Math.min(ends[dart], ends[dart + 1]) * order + Math.max(ends[dart], ends[dart + 1]);
    appendTo(bundles, pair, dart / 2);
  }
  return [...bundles.values()];
}

/** Ways to lay out a connected graph that has an edge, the most open first. They keep its own embedding. */
export function planeChoices(shape: Shape, attempts: number): PlaneChoice[] {
  const { rotation } = shape;
  const fixed = numbersBelow(edgeCountOf(shape));
  const random = new Random('picture');
  const choices = rotation
    ? outerDarts(shape, rotation).map((outerDart) => ({ fixed, rotation, outerDart }))
    : Array.from({ length: attempts }, () => openChoice(shape, random));
  return choices
    .map((choice) => ({ choice, cost: costOf(shape, choice) }))
    .sort((one, other) => one.cost - other.cost)
    .map(({ choice }) => choice);
}

/** A dart of each face. */
function outerDarts(graph: EdgeList, rotation: Rotation): number[] {
  const { count, start, darts } = traceFaces(graph, rotation);
  return Array.from(start.subarray(0, count), (slot) => darts[slot]);
}

/** Crossings are worst, then missing the wanted outer face, then nodes that lie deep inside. */
function costOf(shape: Shape, { fixed, rotation, outerDart }: PlaneChoice): number {
  const plane = withEdges(shape, fixed);
  const faces = dual(plane, rotation);
  const faceOf = faces.ends;
  const outside = plane.ends.filter((_, dart) => faceOf[dart] === faceOf[outerDart]);
  const depths = distancesFrom(plane, outside);
  const hidden = (shape.outerFace ?? []).filter((node) => depths[node] > 0).length;
  const nesting = distancesFrom(faces, [faceOf[outerDart]]);
  const depth = faceOf.reduce((sum, face, dart) => sum + nesting[face] / 4 + depths[plane.ends[dart]] / 4, 0);
  return (edgeCountOf(shape) - fixed.length + hidden) * shape.ends.length + depth - outside.length / 4;
}

/**
 * Joins a new node, the sky, to as many nodes as planarity allows. Those are then the outer face, so an
 * outerplanar graph has every node outside. Parallel edges go side by side, and loops in a wide corner.
 */
function openChoice(shape: Shape, random: Random): PlaneChoice {
  const { order, ends } = shape;
  const bundles = bundlesOf(shape);
  const isLoop = ([edge]: number[]): boolean => ends[2 * edge] === ends[2 * edge + 1];
  const pairOf = ([edge]: number[]): number[] => [ends[2 * edge], ends[2 * edge + 1]];
  const links = bundles.filter((bundle) => !isLoop(bundle));
  const nodes = numbersBelow(order);
  random.shuffle(links);
  random.shuffle(nodes);

  const pairs: number[] = [];
  const kept = addWhilePlanar(order, pairs, links, pairOf);
  addWhilePlanar(order + 1, pairs, [...new Set([...(shape.outerFace ?? []), ...nodes])], (node) => [
    node,
    order,
  ]);
  const skyward = { order: order + 1, ends: Int32Array.from(pairs) };
  const around = embed(skyward) as Rotation;
  const { faceOf, start } = traceFaces(skyward, around);
  const isSky = (dart: number): boolean => dart >= 2 * kept.length;
  const width = (dart: number): number =>
    isSky(dart) ? Infinity : start[faceOf[dart] + 1] - start[faceOf[dart]];

  const fixed: number[] = [];
  /** Takes in a bundle, and returns its darts as they leave the node, or all darts of its loops. */
  const take = (bundle: number[], node: number): number[] =>
    bundle.flatMap((edge) => {
      const dart = 2 * fixed.push(edge) - 2;
      return isLoop(bundle) ? [dart, dart + 1] : ends[2 * edge] === node ? dart : dart + 1;
    });
  // For each dart of `skyward`, the darts that stand in its place, clockwise.
  const fans: number[][] = pairs.map(() => []);
  kept.forEach((bundle, link) => {
    fans[2 * link] = take(bundle, pairs[2 * link]);
    fans[2 * link + 1] = fans[2 * link].map((dart) => dart ^ 1).reverse();
  });
  for (const bundle of bundles.filter(isLoop)) {
    const [node] = pairOf(bundle);
    const corner = bestOf(
      [...pairs.keys()].filter((dart) => pairs[dart] === node),
      width,
    );
    fans[corner] = take(bundle, node).concat(fans[corner]);
  }

  const firstFrom = (dart: number): number => fans[dart][0] ?? fans[around[dart]][0];
  const rotation = new Int32Array(2 * fixed.length);
  fans.forEach((fan, dart) => {
    fan.forEach((member, index) => (rotation[member] = fan[index + 1] ?? firstFrom(around[dart])));
  });
  return { fixed, rotation, outerDart: firstFrom(2 * kept.length) };
}

/** Adds each item's edge to `pairs` unless it breaks planarity, and returns the items that it kept. */
function addWhilePlanar<Item>(
  order: number,
  pairs: number[],
  items: Item[],
  pairOf: (item: Item) => number[],
): Item[] {
  const kept: Item[] = [];
  // Runs that fit go in with a single test, and double in length.
  for (let next = 0, run = items.length; next < items.length;) {
    const tried = items.slice(next, next + run);
    const added = tried.flatMap(pairOf);
    const fits = canEmbed({ order, ends: Int32Array.from(pairs.concat(added)) });
    if (fits) {
      for (const item of tried) kept.push(item);
      for (const node of added) pairs.push(node);
    }
    if (fits || run === 1) next += tried.length;
    run = fits ? 2 * run : 1;
  }
  return kept;
}
