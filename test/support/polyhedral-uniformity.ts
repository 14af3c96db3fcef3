import { sample, sampleEdges } from 'fast-check-planar';
import { pairsOf, range } from './brute-force.js';
import { canonicalForm } from './canonical.js';
import {
  cNetKey,
  dartsOf,
  isBlockMap,
  isFace,
  isPlanarMap,
  isPolyhedron,
  rootedMapKey,
  shapeOf,
  unrootedMapKey,
} from './polyhedra.js';
import { expectDistribution } from './uniformity.js';

interface Outcome {
  key: string;
  weight?: number;
  isValid(): boolean;
}

/** Valid and distinct outcomes, as many as the published count, are all that there are. */
function expectUniform(classes: number, samples: number, draw: (index: number) => Outcome) {
  const weights = new Map<string, number>();
  const keys = range(samples).map((index) => {
    const { key, weight = 1, isValid } = draw(index);
    if (!weights.has(key) && !isValid()) throw new Error(`Sample ${index} is outside its family.`);
    weights.set(key, weight);
    return key;
  });
  expect(weights.size).toBe(classes);
  expectDistribution(weights, samples, (index) => keys[index]);
}

const seed = 'uniformity';

function meetsCounts(family, { nodes, edges }, { order, ends }) {
  const edgeCount = family === 'triangulation' ? 3 * nodes - 6 : (edges ?? ends.length / 2);
  return order === nodes && ends.length === 2 * edgeCount;
}

/** A class has n!/|Aut| labelings. */
export function expectUniformClasses(family, constraints, classes: number, samples: number) {
  expectUniform(classes, samples, (index) => {
    const graph = sampleEdges(family, { ...constraints, seed, index });
    const { key, automorphisms } = canonicalForm(graph);
    const isValid = () => meetsCounts(family, constraints, graph) && isPolyhedron(pairsOf(graph));
    return { key, weight: constraints.labeled === false ? 1 : 1 / automorphisms, isValid };
  });
}

export function expectUniformLabelings(family, constraints, labelings: number, samples: number) {
  expectUniform(labelings, samples, (index) => {
    const shape = sampleEdges(family, { ...constraints, seed, index });
    const graph = pairsOf(shape);
    const key = graph.pairs
      .map((pair) => pair.toSorted().join(''))
      .sort()
      .join();
    return { key, isValid: () => meetsCounts(family, constraints, shape) && isPolyhedron(graph) };
  });
}

export function expectUniformNets(family, constraints, nets: number, samples: number) {
  const { nodes, outerFace, rootDegree } = constraints;
  expectUniform(nets, samples, (index) => {
    const net = shapeOf(sample(family, { ...constraints, seed, index }));
    const { length } = net.outerFace;
    const isValid = () =>
      meetsCounts(family, constraints, net) &&
      isPolyhedron(pairsOf(net)) &&
      isFace(pairsOf(net), net.outerFace) &&
      length === (outerFace ?? length) &&
      (family === 'c-net' || net.ends.length === 2 * (3 * nodes - 3 - length)) &&
      (!rootDegree || net.ends.filter((node) => node === net.outerFace[0]).length === rootDegree);
    return { key: cNetKey(net), isValid };
  });
}

export function expectUniformMaps(constraints, maps: number, samples: number) {
  const { edges, rooted = true, connectivity } = constraints;
  expectUniform(maps, samples, (index) => {
    const { rotation, rootDart } = dartsOf(sample('map', { ...constraints, seed, index }));
    return {
      key: rooted ? rootedMapKey(rotation, rootDart).join() : unrootedMapKey(rotation),
      isValid: () =>
        rotation.length === 2 * edges &&
        isPlanarMap(rotation) &&
        (connectivity !== 2 || isBlockMap(rotation)),
    };
  });
}
