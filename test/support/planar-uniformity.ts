import { count, sampleEdges } from 'fast-check-planar';
import { allPairs, connectivityOf, range } from './brute-force.js';
import { classOf, classWeights, labeledMasks, maskOf } from './small-planar.js';
import { equalWeights, expectDistribution } from './uniformity.js';

const drawFrom = (family, constraints) => (index) =>
  sampleEdges(family, { ...constraints, seed: 'uniform', index });

/** Each labeled graph on its own. */
export function expectUniformLabelings(constraints, samples: number) {
  const draw = drawFrom('planar', constraints);
  const masks = labeledMasks(constraints.nodes, constraints.connectivity);
  expectDistribution(equalWeights(masks), samples, (index) => maskOf(draw(index)));
}

/** Binned by isomorphism class, which shows a bias in the structure sooner. */
export function expectUniformClasses(constraints, samples: number) {
  const draw = drawFrom('planar', constraints);
  const weights = classWeights(constraints.nodes, constraints.connectivity, constraints.edges);
  expectDistribution(weights, samples, (index) => classOf(draw(index)));
}

/** For graphs too many to list: their edge counts follow the exact counts. */
export function expectExactEdgeLaw(constraints, samples: number) {
  const draw = drawFrom('planar', constraints);
  const { nodes, connectivity } = constraints;
  const weights = range(3 * nodes).map((edges) => Number(count('planar', { nodes, connectivity, edges })));
  expectDistribution(new Map(weights.entries()), samples, (index) => draw(index).ends.length / 2);
}

/** Every multigraph on up to 4 nodes, as its sorted edges. All of them are planar. */
export function allMultigraphs({ nodes, edges, loops, connectivity }) {
  const places = [...allPairs(nodes), ...(loops ? range(nodes).map((node) => [node, node]) : [])];
  const multisets = (size, from): number[][][] =>
    size === 0
      ? [[]]
      : places
          .slice(from)
          .flatMap((place, i) => multisets(size - 1, from + i).map((rest) => [place, ...rest]));
  const graphs = multisets(edges, 0).filter(
    (pairs) => connectivityOf({ order: nodes, pairs }) >= connectivity,
  );
  return graphs.map((pairs) => multigraphKey(pairs.flat()));
}

function multigraphKey(ends: ArrayLike<number>) {
  const keys = range(ends.length / 2).map((edge) => (1 << ends[2 * edge]) | (1 << ends[2 * edge + 1]));
  return keys.sort().join();
}

export function expectUniformMultigraphs(constraints, samples: number) {
  const draw = drawFrom('multigraph', constraints);
  const weights = equalWeights(allMultigraphs(constraints));
  expectDistribution(weights, samples, (index) => multigraphKey(draw(index).ends));
}

/** The feasible edge counts, as the exact counts have them. */
export const edgeCountsAt = (nodes: number, connectivity) =>
  range(3 * nodes).filter((edges) => count('planar', { nodes, connectivity, edges }) > 0n);
