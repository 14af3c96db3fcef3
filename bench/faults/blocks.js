import { bridgesOf, cutNodesOf } from 'fast-check-planar';

/** Cut nodes and bridges by depth-first search (Hopcroft and Tarjan, 1973). */
function separators(graph, fault) {
  const [depth, low] = [new Map(), new Map()];
  const [cutNodes, bridges] = [new Set(), new Set()];

  function visit(node, parent, entry) {
    depth.set(node, parent === undefined ? 0 : depth.get(parent) + 1);
    low.set(node, depth.get(node));
    let children = 0;
    for (const edge of graph.edges(node)) {
      const next = graph.opposite(node, edge);
      if (fault === 'skips the parent' ? next === parent : edge === entry) continue;
      if (depth.has(next)) {
        low.set(node, Math.min(low.get(node), (fault === 'low of a back edge' ? low : depth).get(next)));
        continue;
      }
      visit(next, node, edge);
      children++;
      low.set(node, Math.min(low.get(node), low.get(next)));
      if (low.get(next) > depth.get(node)) bridges.add(edge);
      if (parent === undefined ? children > 1 : low.get(next) >= depth.get(node)) cutNodes.add(node);
    }
  }

  const roots = fault === 'one root' ? graph.nodes().slice(0, 1) : graph.nodes();
  for (const root of roots) if (!depth.has(root)) visit(root);
  return { cutNodes, bridges };
}

const isSame = (set, list) => set.size === list.length && list.every((item) => set.has(item));

function holds(graph, fault) {
  const { cutNodes, bridges } = separators(graph, fault);
  return isSame(cutNodes, cutNodesOf(graph)) && isSame(bridges, bridgesOf(graph));
}

export default [
  { name: 'blocks: a back edge passes on its low point', fault: 'low of a back edge', holds },
  { name: 'blocks: skips all edges to the parent', fault: 'skips the parent', holds, multi: true },
  { name: 'blocks: searches one component', fault: 'one root', holds },
];
