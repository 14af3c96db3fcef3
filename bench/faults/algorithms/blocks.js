// Blocks, cut nodes and bridges by one depth-first search, with a stack of its own.
export function solve({ n, around }) {
  const time = Array(n).fill(0);
  const low = Array(n).fill(0);
  const next = Array(n).fill(0);
  const entry = Array(n).fill(-1);
  const [blocks, bridges, open] = [[], [], []];
  const cutNodes = new Set();
  let clock = 0;
  for (let root = 0; root < n; root++) {
    if (time[root] > 0) continue;
    time[root] = ++clock;
    low[root] = clock;
    const path = [root];
    let children = 0;
    while (path.length > 0) {
      const v = path[path.length - 1];
      if (next[v] < around[v].length) {
        const [w, edge] = around[v][next[v]++];
        if (edge === entry[v]) continue;
        if (time[w] === 0) {
          open.push(edge);
          entry[w] = edge;
          time[w] = ++clock;
          low[w] = clock;
          path.push(w);
          if (v === root) children++;
        } else if (time[w] < time[v]) {
          open.push(edge);
          low[v] = Math.min(low[v], time[w]);
        }
        continue;
      }
      path.pop();
      if (path.length === 0) break;
      const parent = path[path.length - 1];
      low[parent] = Math.min(low[parent], low[v]);
      if (low[v] > time[parent]) bridges.push(entry[v]);
      if (low[v] >= time[parent]) {
        if (parent !== root || children > 1) cutNodes.add(parent);
        blocks.push(open.splice(open.lastIndexOf(entry[v])));
      }
    }
  }
  return { blocks, bridges, cutNodes: [...cutNodes] };
}

export function summary(_, { blocks, bridges, cutNodes }) {
  return `${blocks.map((block) => block.toSorted().join(' ')).sort()} ${bridges.toSorted()} ${cutNodes.toSorted()}`;
}
