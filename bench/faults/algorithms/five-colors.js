// Colors a planar graph with five colors: the nodes of least degree come last, and Kempe chains make room.
export function solve({ n, around }) {
  const degree = around.map((list) => list.length);
  const isRemoved = Array(n).fill(false);
  const order = [];
  const easy = [];
  for (let v = 0; v < n; v++) if (degree[v] <= 5) easy.push(v);
  while (easy.length > 0) {
    const v = easy.pop();
    isRemoved[v] = true;
    order.push(v);
    for (const [w] of around[v]) {
      if (isRemoved[w]) continue;
      degree[w]--;
      if (degree[w] === 5) easy.push(w);
    }
  }

  const color = Array(n).fill(-1);
  function chainFrom(start, other) {
    const own = color[start];
    const chain = new Set([start]);
    for (const v of chain) {
      for (const [w] of around[v]) if (color[w] === own || color[w] === other) chain.add(w);
    }
    return chain;
  }
  function makeRoom(neighbors) {
    for (let i = 0; i < neighbors.length; i++) {
      for (let j = i + 1; j < neighbors.length; j++) {
        const first = color[neighbors[i]];
        const second = color[neighbors[j]];
        const chain = chainFrom(neighbors[i], second);
        if (chain.has(neighbors[j])) continue;
        for (const v of chain) color[v] = color[v] === first ? second : first;
        return first;
      }
    }
    return -1;
  }
  for (let at = order.length - 1; at >= 0; at--) {
    const v = order[at];
    const neighbors = around[v].map(([w]) => w).filter((w) => color[w] >= 0);
    let free = 0;
    while (neighbors.some((w) => color[w] === free)) free++;
    color[v] = free < 5 ? free : makeRoom(neighbors);
  }
  return color;
}

export function summary({ n, edges }, color) {
  const isColor = (each) => [0, 1, 2, 3, 4].includes(each);
  return color.length === n && color.every(isColor) && edges.every(([u, v]) => color[u] !== color[v]);
}
