import jsgraphs from 'js-graph-algorithms';

/** Runs js-graph-algorithms on a directed graphology graph with the attributes `terminals` and `weight`. */
export function fordFulkerson(graph) {
  const network = new jsgraphs.FlowNetwork(graph.order);
  graph.forEachEdge((_edge, { weight }, source, target) => {
    network.addEdge(new jsgraphs.FlowEdge(Number(source), Number(target), weight));
  });
  const [source, sink] = graph.getAttribute('terminals').map(Number);
  const result = new jsgraphs.FordFulkerson(network, source, sink);
  return { flow: result.value, cut: result.minCut(network).map((arc) => [arc.from(), arc.to()]) };
}
