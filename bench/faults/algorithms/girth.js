// The length of a shortest cycle, by a breadth-first search from each node that stops early.
export function solve({ n, around }) {
  let girth = Infinity;
  for (let root = 0; root < n && girth > 3; root++) {
    if (around[root].length < 2) continue;
    const depth = new Map([[root, 0]]);
    const parent = new Map([[root, -1]]);
    for (const [v, steps] of depth) {
      if (2 * steps + 1 >= girth) break;
      for (const [w] of around[v]) {
        if (w < root || w === parent.get(v)) continue;
        if (depth.has(w)) girth = Math.min(girth, steps + depth.get(w) + 1);
        else {
          depth.set(w, steps + 1);
          parent.set(w, v);
        }
      }
    }
  }
  return girth;
}

export const summary = (_, girth) => girth;
