"""Reads one graph per line as JSON, and prints NetworkX's answers for each. The terminals are 0 and 1."""
import json
import sys

import networkx as nx


def simple(network, follows_arcs, combine):
    """A digraph without loops, in which `combine` has made one weight of those of parallel edges."""
    graph = nx.DiGraph()
    graph.add_nodes_from(range(network["order"]))
    for (u, v), is_arc, weight in zip(network["pairs"], network["directed"], network["weights"]):
        for a, b in [(u, v)] if is_arc and follows_arcs else [(u, v), (v, u)]:
            if a != b:
                earlier = [graph[a][b]["weight"]] if graph.has_edge(a, b) else []
                graph.add_edge(a, b, weight=combine(earlier + [weight]))
    return graph


def global_cut(graph):
    if not nx.is_strongly_connected(graph):
        return 0
    if all(graph.get_edge_data(v, u) == data for u, v, data in graph.edges(data=True)):
        return nx.stoer_wagner(graph.to_undirected())[0]
    return min(nx.maximum_flow_value(graph, v, (v + 1) % len(graph), capacity="weight") for v in graph)


def strong_node_connectivity(graph):
    """By pairs, since node_connectivity tries only paths out of one node of a digraph."""
    if not nx.is_strongly_connected(graph):
        return 0
    auxiliary = nx.connectivity.build_auxiliary_node_connectivity(graph)
    residual = nx.flow.build_residual_network(auxiliary, "capacity")
    reach = range(min(min(degree for _, degree in graph.out_degree) + 1, len(graph)))
    pairs = [(u, v) for u, v in nx.non_edges(graph) if u in reach or v in reach]
    local = nx.connectivity.local_node_connectivity
    return min((local(graph, u, v, auxiliary=auxiliary, residual=residual) for u, v in pairs), default=len(graph) - 1)


def faces(graph):
    is_planar, embedding = nx.check_planarity(graph)
    seen = set()
    return [embedding.traverse_face(*dart, seen) for dart in embedding.edges if dart not in seen] if is_planar else None


def answers(network):
    lengths, capacities = simple(network, True, min), simple(network, True, sum)
    undirected = simple(network, False, min).to_undirected()
    counted = {**network, "weights": [1] * len(network["pairs"])}
    value, flows = nx.maximum_flow(capacities, 0, 1, capacity="weight")
    return {
        "components": sorted(map(sorted, nx.connected_components(undirected))),
        "strong": sorted(map(sorted, nx.strongly_connected_components(lengths))),
        "connectivity": {"nodes": nx.node_connectivity(undirected), "edges": global_cut(simple(counted, False, sum))},
        "strongConnectivity": {
            "nodes": strong_node_connectivity(lengths),
            "edges": global_cut(simple(counted, True, sum)),
        } if any(network["directed"]) else None,
        "nodeCut": None if lengths.has_edge(0, 1) else nx.connectivity.local_node_connectivity(lengths, 0, 1),
        "cut": global_cut(capacities),
        "flow": {"value": value, "flows": flows},
        "distances": nx.single_source_bellman_ford_path_length(lengths, 0),
        "path": nx.shortest_path(lengths, 0, 1, "weight") if nx.has_path(lengths, 0, 1) else None,
        "tree": list(nx.minimum_spanning_edges(undirected, data=False)),
        "matching": list(nx.max_weight_matching(undirected, maxcardinality=True, weight=None)),
        "colors": nx.greedy_color(undirected),
        "blocks": list(map(list, nx.biconnected_components(undirected))),
        "faces": faces(undirected),
    }


for line in sys.stdin:
    print(json.dumps(answers(json.loads(line))))
