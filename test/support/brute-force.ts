import * as fc from 'fast-check';

/** A graph as the oracles below see it. */
export interface Pairs {
  order: number;
  pairs: number[][];
}

export const range = (length: number) => Array.from({ length }, (_, index) => index);

export const factorial = (n: number) => range(n).reduce((product, k) => product * (k + 1), 1);

export const edgeListOf = ({ order, pairs }: Pairs) => ({ order, ends: Int32Array.from(pairs.flat()) });

export const pairsOf = ({ order, ends }): Pairs => ({
  order,
  pairs: range(ends.length / 2).map((edge) => [ends[2 * edge], ends[2 * edge + 1]]),
});

/** In the order of graph6: 01, 02, 12, 03, … */
export const allPairs = (order: number) => range(order).flatMap((v) => range(v).map((u) => [u, v]));

/** Any multigraph, planar or not, with loops. */
export const multigraphs = (maxNodes: number, edgesPerNode = 3): fc.Arbitrary<Pairs> =>
  fc.integer({ min: 1, max: maxNodes }).chain((order) => {
    const node = fc.noBias(fc.nat(order - 1));
    const pairs = fc.array(fc.tuple(node, node), { maxLength: edgesPerNode * order, size: 'max' });
    return fc.record({ order: fc.constant(order), pairs });
  });

/** For each node, the lowest node of its component. */
export function labelComponents({ order, pairs }: Pairs) {
  let labels = range(order);
  for (const [u, v] of pairs) {
    const [low, high] = [Math.min(labels[u], labels[v]), Math.max(labels[u], labels[v])];
    labels = labels.map((label) => (label === high ? low : label));
  }
  return labels;
}

export const withoutNodes = ({ order, pairs }: Pairs, removed: number[]) => ({
  order,
  pairs: pairs.filter((pair) => !pair.some((node) => removed.includes(node))),
});

/** The number of components that are left when some distinct nodes are removed. */
export const countComponents = (graph: Pairs, removed: number[] = []) =>
  new Set(labelComponents(withoutNodes(graph, removed))).size - removed.length;

/** The connectivity, up to 3, by removing every node and every two nodes. */
export function connectivityOf(graph: Pairs) {
  const nodes = range(graph.order);
  if (countComponents(graph) !== 1) return 0;
  if (graph.order < 3 || nodes.some((u) => countComponents(graph, [u]) > 1)) return 1;
  const separates = (u) => range(u).some((v) => countComponents(graph, [u, v]) > 1);
  return graph.order < 4 || nodes.some(separates) ? 2 : 3;
}

/** The number of faces that lists of edge ends give, where ends 2e and 2e + 1 are those of edge e. */
export function countFaces(rings: number[][]) {
  const next = new Map(rings.flatMap((ring) => ring.map((end, at) => [end, ring[(at + 1) % ring.length]])));
  let faces = rings.filter((ring) => ring.length === 0).length;
  for (const first of next.keys()) {
    for (let end = first; next.has(end);) {
      const following = next.get(end);
      next.delete(end);
      end = following ^ 1;
    }
    faces++;
  }
  return faces;
}

export const permutations = <Item>(items: Item[]): Item[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => permutations(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
