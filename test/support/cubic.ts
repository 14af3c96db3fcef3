import { sampleEdges } from 'fast-check-planar';
import { embed } from '../../src/algorithms/planarity/planarity.js';
import { Random } from '../../src/random/random.js';
import { NetworkBuilder } from '../../src/samplers/cubic/network-builder.js';
import { tablesOf } from '../../src/samplers/cubic/tables.js';
import { connectivityOf, countComponents, edgeListOf, pairsOf, range } from './brute-force.js';
import { canonicalForm } from './canonical.js';
import { union } from './hard-graphs.js';
import { faceWalksOf, isSimple } from './polyhedra.js';
import { equalWeights, expectDistribution } from './uniformity.js';
import counts from './counts.json';

const { fromCharCode } = String;
const { apply } = Reflect;

export interface CubicVariant {
  labeled?: boolean;
  connectivity?: number;
  multi?: boolean;
}

/** Planarity is judged by Euler's formula, on an embedding that serves only as a certificate. */
export function isCubicPlanar(shape, { connectivity = 1, multi = false }: CubicVariant) {
  const graph = pairsOf(shape);
  const rotation = embed(shape);
  return (
    range(graph.order).every((node) => shape.ends.filter((end) => end === node).length === 3) &&
    (multi || isSimple(graph)) &&
    (connectivity < 2
      ? countComponents(graph) === 1 || connectivity === 0
      : connectivityOf(graph) >= connectivity) &&
    rotation !== undefined &&
    rotation.every((next, dart) => shape.ends[next] === shape.ends[dart]) &&
    faceWalksOf([...rotation]).length === graph.pairs.length - graph.order + 2 * countComponents(graph)
  );
}

/**
 * A hash of the walks from each node, which is far quicker than a canonical form. Isomorphic graphs get the
 * same; that others do not shows in the number of classes. With `root`, that dart's ends are marked.
 */
function walkHash({ order, ends }, root?: number) {
  let hash = 0;
  for (let start = 0; start < order; start++) {
    let walks = [];
    for (let node = 0; node < order; node++) walks.push(+(node === start));
    let own = 0;
    for (let length = 0; length < order; length++) {
      const next = walks.slice().fill(0);
      for (let dart = 0; dart < ends.length; dart++) next[ends[dart]] += walks[ends[dart ^ 1]];
      const marks = root === undefined ? 0 : 1009 * walks[ends[root]] + 100_003 * walks[ends[root ^ 1]];
      own = Math.imul(own + walks[start] + marks, 0x9e3779b1);
      own ^= own >>> 15;
      walks = next;
    }
    hash += own;
  }
  return hash;
}

export function drawCubic({ multi, ...constraints }: CubicVariant, nodes: number, index: number) {
  return sampleEdges(multi ? 'cubic-multigraph' : 'cubic', { ...constraints, nodes, seed: 'uniform', index });
}

/** One graph of each isomorphism class: valid, pairwise different, and as many as brute force found. */
export function classesOf(variant: CubicVariant, nodes: number) {
  const { multi, connectivity = 1 } = variant;
  const known = Number(counts[multi ? 'cubic-multigraph' : `cubic/${connectivity}`].unlabeled[nodes]);
  const classes = new Map();
  const add = (shape) => classes.set(walkHash(shape), shape);
  // Labeled sampling would hardly ever meet three tetrahedra, so disconnected graphs are put together.
  for (let part = 4; connectivity === 0 && part <= nodes - 4; part += 2) {
    for (const rest of classesOf(variant, nodes - part)) {
      for (const first of classesOf({}, part)) add(edgeListOf(union([first, rest].map(pairsOf))));
    }
  }
  const source = multi ? { multi } : { connectivity: connectivity || 1, labeled: false };
  for (let index = 0; classes.size < known && index < 50 * known; index++)
    add(drawCubic(source, nodes, 1e6 + index));
  expect(classes.size).toBe(known);
  expect([...classes.values()].every((shape) => isCubicPlanar(shape, variant))).toBe(true);
  return [...classes.values()];
}

/** Labeled graphs fall into classes by n!/|Aut|, and unlabeled ones evenly. */
export function expectUniformCubic(variant: CubicVariant, nodes: number, samples: number) {
  const weightOf = (shape) => (variant.labeled ? 1 / canonicalForm(shape).automorphisms : 1);
  const weights = new Map(classesOf(variant, nodes).map((shape) => [walkHash(shape), weightOf(shape)]));
  expectDistribution(weights, samples, (index) => walkHash(drawCubic(variant, nodes, index)));
}

/** One hash for each class of graphs rooted at a dart. A canonical form confirms that none is shared. */
export function rootedClassesOf(variant: CubicVariant, nodes: number) {
  const hashes = new Map();
  for (const shape of classesOf(variant, nodes)) {
    shape.ends.forEach((from, dart) => {
      const colors = range(nodes).map((node) => +(node === from) + 2 * +(node === shape.ends[dart ^ 1]));
      const { key, automorphisms } = canonicalForm(shape, colors);
      hashes.set(key, { hash: walkHash(shape, dart), automorphisms });
    });
  }
  const classes = new Map([...hashes.values()].map(({ hash, automorphisms }) => [hash, automorphisms]));
  expect(classes.size).toBe(hashes.size);
  return classes;
}

/** Networks with their poles marked show errors that average out in whole graphs. */
export function expectUniformNetworks(variant: CubicVariant, nodes: number, samples: number) {
  const cubicClass = { labeled: false, connectivity: 1, multi: false, ...variant };
  const classes = rootedClassesOf(variant, nodes);
  const weights = variant.labeled
    ? new Map([...classes].map(([hash, automorphisms]) => [hash, 1 / automorphisms]))
    : equalWeights(classes.keys());
  const shape = { order: nodes, ends: new Int32Array(3 * nodes) };
  const tables = tablesOf(cubicClass).upTo(nodes / 2);
  const builder = new NetworkBuilder(cubicClass, tables, new Random('networks'), shape.ends);
  // The builder repeats itself often, so remembering its outputs allows millions of samples.
  const known = new Map();
  expectDistribution(weights, samples, () => {
    builder.build(nodes / 2, 0);
    const listing = apply(fromCharCode, undefined, shape.ends);
    if (!known.has(listing)) known.set(listing, walkHash(shape, 0));
    return known.get(listing);
  });
}
