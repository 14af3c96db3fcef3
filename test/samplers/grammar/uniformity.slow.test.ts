import { count, sampleEdges } from 'fast-check-planar';
import { familyNamed } from '../../../src/families/registry.js';
import { Random } from '../../../src/random/random.js';
import { range } from '../../support/brute-force.js';
import { canonicalForm } from '../../support/canonical.js';
import {
  graphVariants,
  graphWeights,
  methodsOf,
  treeKey,
  treeKinds,
  treeWeights,
} from '../../support/thin-graphs.js';
import { expectDistribution } from '../../support/uniformity.js';

/**
 * Draws graphs before they are shuffled. Few distinct edge lists occur then, so each key is computed
 * once, and there is time for enough samples to show a small bias.
 */
function drawKeys(family: string, constraints, keyOf) {
  const { nodes, method } = constraints;
  const variant = familyNamed(family).variant(constraints);
  const random = new Random('uniform');
  const window = { target: nodes, min: nodes, max: nodes };
  const keys = new Map();
  return () => {
    const shape =
      method === 'boltzmann' ? variant.sampleWithin(window, random) : variant.sample(nodes, random);
    const text = shape.ends.join('');
    if (!keys.has(text)) keys.set(text, keyOf(shape));
    return keys.get(text);
  };
}

describe.each(graphVariants)('%s graphs with %j', (family, own) => {
  test.each(methodsOf(family))('are uniform with %j', (method) => {
    const constraints = { ...own, ...method, nodes: own.labeled === false && own.connectivity > 0 ? 8 : 6 };
    const draw = drawKeys(family, constraints, (shape) => canonicalForm(shape).key);
    expectDistribution(graphWeights(family, constraints), 150_000, draw);
  });
});

describe.each(treeKinds)('trees with %j', (kind) => {
  const cases = methodsOf('tree').flatMap((method) => [
    { ...method, nodes: 7 },
    { ...method, nodes: 8, degrees: [1, 2, 3, 4, 6] },
  ]);
  test.each(cases)('are uniform with %j', (own) => {
    const draw = drawKeys('tree', { ...kind, ...own }, ({ order, ends, root, rotation, rootDart }) => {
      const around = range(order).map((node) => {
        const darts = range(ends.length).filter((dart) => ends[dart] === node);
        if (rotation && node === root) darts[0] = rootDart;
        if (rotation) for (let next = 1; next < darts.length; next++) darts[next] = rotation[darts[next - 1]];
        return darts.map((dart) => ends[dart ^ 1]);
      });
      return treeKey(around, root, kind);
    });
    expectDistribution(treeWeights({ ...kind, ...own }), 60_000, draw);
  });
});

// Most of a large graph has no marks, and only there does the Boltzmann method discard components.
describe.each([true, false])('with labeled: %s', (labeled) => {
  test.each(['recursive', 'boltzmann'])('as many large cacti are connected as counted, by %s', (method) => {
    // The share changes by under 0.1% from 400 nodes on.
    const [all, connected] = [0, 1].map((connectivity) =>
      count('cactus', { nodes: 400, labeled, connectivity }),
    );
    const share = Number((connected * 1_000_000n) / all) / 1e6;
    const constraints = { minNodes: 1700, maxNodes: 1900, labeled, method, connectivity: 0, seed: 'large' };
    const weights = new Map([
      [true, share],
      [false, 1 - share],
    ]);
    expectDistribution(weights, 4000, (index) => {
      const { order, ends } = sampleEdges('cactus', { ...constraints, index });
      const leaders = Int32Array.from(range(order));
      const find = (node) => (leaders[node] === node ? node : (leaders[node] = find(leaders[node])));
      for (let dart = 0; dart < ends.length; dart += 2) leaders[find(ends[dart])] = find(ends[dart + 1]);
      return leaders.every((_, node) => find(node) === find(0));
    });
  });
});
