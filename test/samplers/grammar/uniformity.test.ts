import { sample, sampleEdges } from 'fast-check-planar';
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

describe.each(graphVariants)('%s graphs with %j', (family, own) => {
  test.each(methodsOf(family))('are uniform on 6 nodes with %j', (method) => {
    const constraints = { ...own, ...method, nodes: 6 };
    expectDistribution(
      graphWeights(family, constraints),
      1500,
      (index) => canonicalForm(sampleEdges(family, { ...constraints, seed: 'uniform', index })).key,
    );
  });
});

describe.each(treeKinds)('trees with %j', (kind) => {
  const cases = methodsOf('tree').flatMap((method) =>
    [undefined, [1, 2, 4], [1, 2]].map((degrees) => ({ ...method, degrees })),
  );
  test.each(cases)('are uniform with %j', (own) => {
    const constraints = { ...kind, ...own, nodes: kind.rooted ? 6 : 7 };
    expectDistribution(treeWeights(constraints), 400, (index) => {
      const graph = sample('tree', { ...constraints, seed: 'uniform', index });
      const { root, embedding } = graph.getAttributes();
      const around = graph.mapNodes((node) => (embedding?.[node] ?? graph.neighbors(node)).map(Number));
      return treeKey(around, Number(root), kind);
    });
  });
});
