// Borůvka's minimum spanning forest, on a union-find forest with ranks. It returns the edges.
export function solve({ n, edges }) {
  const parent = Array.from({ length: n }, (_, v) => v);
  const rank = Array(n).fill(0);
  function find(v) {
    if (parent[v] !== v) parent[v] = find(parent[v]);
    return parent[v];
  }
  function unite(u, v) {
    const a = find(u);
    const b = find(v);
    if (a === b) return false;
    if (rank[a] < rank[b]) parent[a] = b;
    else parent[b] = a;
    if (rank[a] === rank[b]) rank[a]++;
    return true;
  }
  const forest = [];
  for (let before = -1; forest.length > before && forest.length < n - 1;) {
    before = forest.length;
    const lightest = Array(n).fill(-1);
    for (let edge = 0; edge < edges.length; edge++) {
      const [u, v, weight] = edges[edge];
      const a = find(u);
      const b = find(v);
      if (a === b) continue;
      if (lightest[a] < 0 || weight < edges[lightest[a]][2]) lightest[a] = edge;
      if (lightest[b] < 0 || weight < edges[lightest[b]][2]) lightest[b] = edge;
    }
    for (const edge of lightest) if (edge >= 0 && unite(edges[edge][0], edges[edge][1])) forest.push(edge);
  }
  return forest;
}

export function summary({ edges }, forest) {
  return `${new Set(forest).size} ${forest.reduce((sum, edge) => sum + edges[edge][2], 0)}`;
}
