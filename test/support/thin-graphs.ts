import {
  connectivityOf,
  edgeListOf,
  factorial,
  labelComponents,
  type Pairs,
  range,
  withoutNodes,
} from './brute-force.js';
import { canonicalForm } from './canonical.js';

/** Whether the nodes can stand on a circle so that no two edges cross, by trying their orders. */
function fitsOnCircle({ order, pairs }: Pairs, placed: number[] = []) {
  const chords = pairs
    .map((pair) => pair.map((node) => placed.indexOf(node)).sort((a, b) => a - b))
    .filter(([low]) => low >= 0);
  // A node that is not placed yet will stand after all the others.
  const open = pairs.filter(([u, v]) => placed.includes(u) !== placed.includes(v));
  const all = [...chords, ...open.map(([u, v]) => [Math.max(placed.indexOf(u), placed.indexOf(v)), order])];
  if (chords.some(([a, b]) => all.some(([c, d]) => a < c && c < b && b < d))) return false;
  const rest = range(placed.length === 0 ? Math.min(1, order) : order).filter(
    (node) => !placed.includes(node),
  );
  return rest.length === 0 || rest.some((node) => fitsOnCircle({ order, pairs }, [...placed, node]));
}

/** Whether no node has three edges into one component of the rest. */
function isCactusForest(graph: Pairs) {
  return range(graph.order).every((node) => {
    const labels = labelComponents(withoutNodes(graph, [node]));
    const reached = graph.pairs.filter((pair) => pair.includes(node)).map(([u, v]) => labels[u + v - node]);
    return reached.every((label) => reached.filter((other) => other === label).length <= 2);
  });
}

/** Whether the treewidth is at most 2: each node in turn reaches at most two later ones through earlier ones. */
function hasSmallTreewidth({ order, pairs }: Pairs, gone: number[] = []) {
  const next = range(order).find((node) => {
    if (gone.includes(node)) return false;
    const reached = new Set([node]);
    for (const from of reached) {
      if (from !== node && !gone.includes(from)) continue;
      for (const [u, v] of pairs) if (u === from || v === from) reached.add(u + v - from);
    }
    return [...reached].filter((other) => !gone.includes(other)).length <= 3;
  });
  return next === undefined ? gone.length === order : hasSmallTreewidth({ order, pairs }, [...gone, next]);
}

/** Slow membership tests for simple graphs, whatever their connectivity. */
export const oracles = {
  outerplanar: (graph: Pairs) => fitsOnCircle(graph),
  cactus: isCactusForest,
  'series-parallel': (graph: Pairs) => hasSmallTreewidth(graph),
};

const listed = new Map<string, Pairs[]>();

/** One graph of each isomorphism class. In these families some node has degree 2 or less, and comes last. */
function classesOf(family: string, order: number): Pairs[] {
  if (order === 0) return [{ order, pairs: [] }];
  if (!listed.has(family + order)) {
    const last = order - 1;
    const choices = [[], ...range(last).flatMap((u) => [[u], ...range(u).map((v) => [u, v])])];
    const grown = classesOf(family, last).flatMap(({ pairs }) =>
      choices.map((neighbors) => ({ order, pairs: [...pairs, ...neighbors.map((node) => [node, last])] })),
    );
    const distinct = new Map(grown.map((graph) => [canonicalForm(edgeListOf(graph)).key, graph]));
    listed.set(family + order, [...distinct.values()].filter(oracles[family]));
  }
  return listed.get(family + order);
}

/** The chance of each isomorphism class, by its canonical key, up to a common factor. */
export function graphWeights(family: string, { nodes, connectivity, labeled = true }) {
  const graphs = classesOf(family, nodes).filter((graph) => connectivityOf(graph) >= connectivity);
  const forms = graphs.map((graph) => canonicalForm(edgeListOf(graph)));
  return new Map(forms.map(({ key, automorphisms }) => [key, labeled ? 1 / automorphisms : 1]));
}

/** Every ordered tree, as each node's neighbors clockwise. Node 0 is the root. */
function orderedTrees(order: number): number[][][] {
  if (order === 1) return [[[]]];
  return orderedTrees(order - 1).flatMap((around) => {
    // In preorder, the last node hangs from the one before it or from an ancestor of that.
    const parents = [order - 2];
    while (parents.at(-1) > 0) parents.push(around[parents.at(-1)][0]);
    return parents.map((parent) => [
      ...around.map((list, node) => (node === parent ? [...list, order - 1] : list)),
      [parent],
    ]);
  });
}

/** Equal for two trees just if an isomorphism keeps what their kind has. `around` starts at the root's first child. */
export function treeKey(around: number[][], root: number, { rooted = false, plane = false }) {
  const code = (node: number, children: number[]) => {
    const codes = children.map((child) => code(child, turned(child, around[child].indexOf(node)).slice(1)));
    return `(${(plane ? codes : codes.sort()).join('')})`;
  };
  const turned = (node, by) => [...around[node].slice(by), ...around[node].slice(0, by)];
  if (rooted || around.length === 1) return code(root, around[root]);
  const starts = (node) => range(plane ? around[node].length : 1).map((by) => code(node, turned(node, by)));
  return range(around.length).flatMap(starts).sort()[0];
}

/** For each isomorphism class of trees, by `treeKey`: 1, or the number of its labelings. */
export function treeWeights({ nodes, labeled = true, rooted = false, plane = false, degrees = undefined }) {
  const weights = new Map<string, number>();
  for (const around of orderedTrees(nodes)) {
    if (degrees && !around.every((list) => degrees.includes(list.length))) continue;
    // One labeled tree of the kind comes from this many labeled ordered trees.
    const embeddings = around.reduce((ways, list) => ways * factorial(list.length - 1), 1);
    const corners = rooted ? (plane ? 1 : around[0].length) : 2 * nodes - 2;
    const share = factorial(nodes) / ((plane ? 1 : embeddings) * Math.max(1, corners));
    const key = treeKey(around, 0, { rooted, plane });
    weights.set(key, labeled ? (weights.get(key) ?? 0) + share : 1);
  }
  return weights;
}

const flags = [true, false];

export const treeKinds = flags.flatMap((labeled) =>
  flags.flatMap((rooted) => flags.map((plane) => ({ labeled, rooted, plane }))),
);

/** Each variant of the other families, as a name and constraints. */
export const graphVariants: [string, { connectivity: number; labeled?: boolean }][] = [0, 1, 2].flatMap(
  (connectivity) => [
    ['series-parallel', { connectivity }],
    ...flags.map((labeled) => ['outerplanar', { connectivity, labeled }]),
    ...(connectivity < 2 ? flags.map((labeled) => ['cactus', { connectivity, labeled }]) : []),
  ],
);

export const methodsOf = (family: string) =>
  family === 'series-parallel' ? [{}] : [{ method: 'recursive' }, { method: 'boltzmann' }];
