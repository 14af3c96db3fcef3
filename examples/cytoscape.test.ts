// cytoscape 3.35.1 merges blocks in hopcroftTarjanBiconnected.
import cytoscape from 'cytoscape';
import * as fc from 'fast-check';
import { blocksOf, bridgesOf, planarMultigraph } from 'fast-check-planar';

function cytoscapeBlocks(graph) {
  const nodes = graph.mapNodes((id) => ({ data: { id } }));
  const edges = graph.mapEdges((id, _attributes, source, target) => ({ data: { id, source, target } }));
  const { components } = cytoscape({ elements: { nodes, edges } }).elements().hopcroftTarjanBiconnected();
  return components.map((block) => block.edges().map((edge) => edge.id()));
}

const sorted = (blocks) => blocks.map((block) => block.toSorted()).sort();

test('hopcroftTarjanBiconnected is wrong on three nodes: a bridge and two parallel edges', () => {
  // fc.check returns the failure that fc.assert would throw.
  const { counterexample } = fc.check(
    fc.property(planarMultigraph({ connectivity: 1, loops: false, minNodes: 2 }), (graph) => {
      expect(sorted(cytoscapeBlocks(graph))).toEqual(sorted(blocksOf(graph)));
    }),
  );

  const [graph] = counterexample;
  expect([graph.order, graph.size, bridgesOf(graph).length]).toEqual([3, 3, 1]);
});
