import { allPairs, connectivityOf, edgeListOf, factorial, type Pairs, range } from './brute-force.js';
import { canonicalForm } from './canonical.js';

const bitOf = (u: number, v: number) => 1 << (u < v ? (v * (v - 1)) / 2 + u : (u * (u - 1)) / 2 + v);

/** A labeled simple graph on up to 8 nodes as one number. Throws on a loop or a parallel edge. */
export function maskOf({ ends }: { ends: ArrayLike<number> }) {
  let mask = 0;
  for (let dart = 0; dart < ends.length; dart += 2) {
    const bit = bitOf(ends[dart], ends[dart + 1]);
    if (ends[dart] === ends[dart + 1] || mask & bit) throw new Error(`Not simple: ${Array.from(ends)}`);
    mask |= bit;
  }
  return mask;
}

const graphOfMask = (order: number, mask: number): Pairs => ({
  order,
  pairs: allPairs(order).filter(([u, v]) => mask & bitOf(u, v)),
});

const classKeys = new Map<number, string>();

/** The isomorphism class of a simple graph on up to 8 nodes. */
export function classOf(graph: { order: number; ends: ArrayLike<number> }) {
  const labeled = maskOf(graph) * 9 + graph.order;
  if (!classKeys.has(labeled)) classKeys.set(labeled, canonicalForm(graph).key);
  return classKeys.get(labeled);
}

const subsets = (items: number[], size: number): number[][] =>
  size === 0
    ? [[]]
    : items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));

const planarity = new Map<string, boolean>();

/** Wagner's theorem: no contraction of a planar graph contains K5 or K3,3. */
function isPlanarByMinors({ order, pairs }: Pairs): boolean {
  if (pairs.length < 9) return true;
  const key = classOf(edgeListOf({ order, pairs }));
  if (planarity.has(key)) return planarity.get(key);
  const mask = maskOf({ ends: pairs.flat() });
  const joins = (left, right) => left.every((u) => right.every((v) => u === v || mask & bitOf(u, v)));
  const triples = subsets(range(order), 3);
  const contract = ([u, v]: number[]) => {
    const rename = (node) => (node === v ? u : node > v ? node - 1 : node);
    const kept = pairs.map((pair) => pair.map(rename)).filter(([a, b]) => a !== b);
    return graphOfMask(
      order - 1,
      kept.reduce((bits, [a, b]) => bits | bitOf(a, b), 0),
    );
  };
  const result =
    !subsets(range(order), 5).some((five) => joins(five, five)) &&
    !triples.some((a) => triples.some((b) => !a.some((node) => b.includes(node)) && joins(a, b))) &&
    pairs.every((pair) => isPlanarByMinors(contract(pair)));
  planarity.set(key, result);
  return result;
}

interface GraphClass {
  edges: number;
  degrees: number[];
  connectivity: number;
  labelings: number;
}

const classLists = new Map<number, Map<string, GraphClass>>();

/** Every isomorphism class of planar graphs on up to 7 nodes, found by adding one edge at a time. */
export function planarClasses(order: number) {
  if (classLists.has(order)) return classLists.get(order);
  const classes = new Map<string, GraphClass>();
  for (const masks = [0]; masks.length > 0;) {
    const mask = masks.pop();
    const graph = graphOfMask(order, mask);
    const key = classOf(edgeListOf(graph));
    if (classes.has(key) || !isPlanarByMinors(graph)) continue;
    const labelings = factorial(order) / canonicalForm(edgeListOf(graph)).automorphisms;
    const degrees = range(order).map((node) => graph.pairs.filter((pair) => pair.includes(node)).length);
    classes.set(key, { edges: graph.pairs.length, degrees, connectivity: connectivityOf(graph), labelings });
    masks.push(...allPairs(order).map(([u, v]) => mask | bitOf(u, v)));
  }
  return classLists.set(order, classes).get(order);
}

/** The number of labeled graphs in each class with at least this connectivity, and with this edge count. */
export function classWeights(order: number, connectivity: number, edges?: number) {
  const matching = [...planarClasses(order)].filter(
    ([, found]) => found.connectivity >= connectivity && found.edges === (edges ?? found.edges),
  );
  return new Map(matching.map(([key, { labelings }]) => [key, labelings]));
}

/** Every labeled planar graph with at least this connectivity, on up to 5 nodes, as a mask. */
export function labeledMasks(order: number, connectivity: number) {
  const weights = classWeights(order, connectivity);
  const masks = range(1 << allPairs(order).length);
  return masks.filter((mask) => weights.has(classOf(edgeListOf(graphOfMask(order, mask)))));
}
