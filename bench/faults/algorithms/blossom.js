// Edmonds's maximum matching. It returns each node's partner, or −1.
export function solve({ n, around }) {
  const mate = Array(n).fill(-1);
  let parent;
  let base;

  function commonBase(first, second) {
    const isAbove = Array(n).fill(false);
    let v = first;
    for (;;) {
      v = base[v];
      isAbove[v] = true;
      if (mate[v] < 0) break;
      v = parent[mate[v]];
    }
    let w = base[second];
    while (!isAbove[w]) w = base[parent[mate[w]]];
    return w;
  }

  function markPath(start, stem, across, isInBlossom) {
    let v = start;
    let child = across;
    while (base[v] !== stem) {
      isInBlossom[base[v]] = true;
      isInBlossom[base[mate[v]]] = true;
      parent[v] = child;
      child = mate[v];
      v = parent[child];
    }
  }

  function findPath(root) {
    parent = Array(n).fill(-1);
    base = parent.map((_, v) => v);
    const isOuter = Array(n).fill(false);
    isOuter[root] = true;
    const queue = [root];
    for (let head = 0; head < queue.length; head++) {
      const v = queue[head];
      for (const [w] of around[v]) {
        if (base[v] === base[w] || mate[v] === w) continue;
        if (w === root || (mate[w] >= 0 && parent[mate[w]] >= 0)) {
          const stem = commonBase(v, w);
          const isInBlossom = Array(n).fill(false);
          markPath(v, stem, w, isInBlossom);
          markPath(w, stem, v, isInBlossom);
          for (let u = 0; u < n; u++) {
            if (!isInBlossom[base[u]]) continue;
            base[u] = stem;
            if (!isOuter[u]) queue.push(u);
            isOuter[u] = true;
          }
        } else if (parent[w] < 0) {
          parent[w] = v;
          if (mate[w] < 0) return w;
          isOuter[mate[w]] = true;
          queue.push(mate[w]);
        }
      }
    }
    return -1;
  }

  for (let root = 0; root < n; root++) {
    if (mate[root] >= 0) continue;
    let v = findPath(root);
    while (v >= 0) {
      const w = parent[v];
      const next = mate[w];
      mate[v] = w;
      mate[w] = v;
      v = next;
    }
  }
  return mate;
}

export function summary({ around }, mate) {
  const isPaired = (w, v) => w < 0 || (mate[w] === v && around[v].some(([other]) => other === w));
  return mate.every(isPaired) ? mate.filter((w) => w >= 0).length / 2 : 'no matching';
}
