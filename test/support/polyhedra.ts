// Oracles for polyhedra, c-nets and maps. They share no code with the package.
import { connectivityOf, countComponents, type Pairs, pairsOf, range } from './brute-force.js';
import { canonicalForm } from './canonical.js';

/** A graphology graph, with its nodes as positions. */
export function shapeOf(graph) {
  const nodes = graph.nodes();
  const positionOf = (key) => nodes.indexOf(key);
  const ends = graph.edges().flatMap((edge) => graph.extremities(edge).map(positionOf));
  return { order: graph.order, ends, outerFace: graph.getAttribute('outerFace')?.map(positionOf) };
}

export const pairsIn = (graph) => pairsOf(shapeOf(graph));

const joins = ([u, v], a, b) => (u === a && v === b) || (u === b && v === a);
const isAdjacent = ({ pairs }: Pairs, a, b) => pairs.some((pair) => joins(pair, a, b));

/** The faces of a polyhedron are its cycles without chords that do not separate it (Tutte). */
export function isFace(graph: Pairs, cycle: number[]) {
  const areNext = (i, j) => i - j === 1 || i - j === cycle.length - 1;
  return (
    cycle.length >= 3 &&
    new Set(cycle).size === cycle.length &&
    cycle.every((u, i) => range(i).every((j) => isAdjacent(graph, u, cycle[j]) === areNext(i, j))) &&
    countComponents(graph, cycle) === 1
  );
}

/** Every face of a small polyhedron, from each of its nodes and in both directions. */
export function outerFacesOf(graph: Pairs) {
  const paths = range(graph.order).map((node) => [node]);
  const cycles = [];
  for (const path of paths) {
    for (const next of range(graph.order)) {
      if (path.includes(next) || !isAdjacent(graph, path.at(-1), next)) continue;
      if (path.slice(1, -1).some((node) => isAdjacent(graph, node, next))) continue;
      (path.length > 1 && isAdjacent(graph, path[0], next) ? cycles : paths).push([...path, next]);
    }
  }
  return cycles.filter((cycle) => isFace(graph, cycle));
}

export const isSimple = ({ pairs }: Pairs) =>
  pairs.every(([u, v], edge) => u !== v && pairs.findIndex((pair) => joins(pair, u, v)) === edge);

/** A 3-connected graph is planar exactly when each edge lies on just two such cycles (Tutte). */
export const isPolyhedron = (graph: Pairs) =>
  isSimple(graph) && connectivityOf(graph) === 3 && outerFacesOf(graph).length === 4 * graph.pairs.length;

/** Equal for two c-nets exactly when they are the same rooted map. */
export const cNetKey = (shape) =>
  canonicalForm(
    shape,
    range(shape.order).map((node) => shape.outerFace.indexOf(node) + 1),
  ).key;

/** The darts of a map, from its graph attributes: dart 2e or 2e + 1 for the edge at position e. */
export function dartsOf(graph) {
  const edges = graph.edges();
  const rotation = [];
  const firstDarts = {};
  const seen = new Set();
  for (const [node, keys] of Object.entries<string[]>(graph.getAttribute('embedding'))) {
    if (keys.length !== graph.degree(node) || keys.some((key) => !graph.hasExtremity(key, node))) {
      throw new Error(`The embedding is wrong at node ${node}.`);
    }
    const darts = keys.map((key) => 2 * edges.indexOf(key) + (seen.has(key) ? 1 : (seen.add(key), 0)));
    darts.forEach((dart, place) => (rotation[dart] = darts[(place + 1) % darts.length]));
    firstDarts[node] = darts[0];
  }
  return { rotation, rootDart: firstDarts[graph.getAttribute('root')] };
}

/** Numbers the darts as a search from the root meets them: the same key means the same rooted map. */
export function rootedMapKey(rotation: ArrayLike<number>, rootDart: number) {
  const numbers = new Map([[rootDart, 0]]);
  const key = [];
  for (const dart of numbers.keys()) {
    for (const next of [dart ^ 1, rotation[dart]]) {
      if (!numbers.has(next)) numbers.set(next, numbers.size);
      key.push(numbers.get(next));
    }
  }
  return key;
}

export const unrootedMapKey = (rotation: number[]) =>
  rotation.map((_, dart) => rootedMapKey(rotation, dart).join()).sort()[0];

/** The cycles of a permutation. */
export function cyclesOf(next: number[]) {
  const seen = new Set();
  const cycles: number[][] = [];
  for (const first of next.keys()) {
    if (!seen.has(first)) cycles.push([]);
    for (let dart = first; !seen.has(dart); dart = next[dart]) {
      seen.add(dart);
      cycles.at(-1).push(dart);
    }
  }
  return cycles;
}

export const faceWalksOf = (rotation: number[]) => cyclesOf(rotation.map((_, dart) => rotation[dart ^ 1]));

/** Connected, and on the sphere by Euler's formula. */
export const isPlanarMap = (rotation: number[]) =>
  rootedMapKey(rotation, 0).length === 2 * rotation.length &&
  cyclesOf(rotation).length - rotation.length / 2 + faceWalksOf(rotation).length === 2;

/** A planar map is one block exactly when no face meets a node twice. */
export function isBlockMap(rotation: number[]) {
  const nodes = cyclesOf(rotation);
  const nodeOf = (dart) => nodes.findIndex((darts) => darts.includes(dart));
  return faceWalksOf(rotation).every((walk) => new Set(walk.map(nodeOf)).size === walk.length);
}
