// @khalidsaidi/topoloom 0.2.7 has two bugs: stNumbering throws on valid input, and testPlanarity can hang.
import { GraphBuilder } from '@khalidsaidi/topoloom/graph';
import { stNumbering, validateStNumbering } from '@khalidsaidi/topoloom/order';
import { testPlanarity } from '@khalidsaidi/topoloom/planarity';
import * as fc from 'fast-check';
import { isPlanar, nonPlanarGraph, planarGraph, planarMultigraph } from 'fast-check-planar';
import { runInNewContext } from 'node:vm';

function toTopoloom(graph) {
  const builder = new GraphBuilder();
  graph.forEachNode(() => builder.addVertex());
  graph.forEachEdge((_edge, _attributes, source, target) => builder.addEdge(Number(source), Number(target)));
  return builder.build();
}

test('stNumbering throws on a 2-connected graph of four nodes', () => {
  // fc.check returns the failure that fc.assert would throw.
  const { counterexample } = fc.check(
    fc.property(planarGraph({ connectivity: 2, terminals: 2 }), (graph) => {
      const [first, last] = graph.getAttribute('terminals').map(Number);
      const copy = toTopoloom(graph);
      validateStNumbering(copy, first, last, stNumbering(copy, first, last));
    }),
  );

  const [graph] = counterexample;
  expect(graph.order).toBe(4);
});

test('testPlanarity is right on simple graphs', () => {
  fc.assert(
    fc.property(fc.oneof(planarGraph(), nonPlanarGraph()), (graph) => {
      expect(testPlanarity(toTopoloom(graph)).planar).toBe(isPlanar(graph));
    }),
  );
});

test('testPlanarity hangs on a triangle with one edge doubled', () => {
  // fast-check cannot interrupt a synchronous loop, but node:vm can.
  const hangs = (work) => {
    try {
      runInNewContext('work()', { work }, { timeout: 200 });
      return false;
    } catch (error) {
      return error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    }
  };
  const { counterexample } = fc.check(
    fc.property(
      planarMultigraph({ loops: false }),
      (graph) => !hangs(() => testPlanarity(toTopoloom(graph))),
    ),
  );

  const [graph] = counterexample;
  expect([graph.order, graph.size]).toEqual([3, 4]);
});
