// The classes of nodes that no cut of two edges separates, by Tsin's absorption along a depth-first search.
export function solve({ n, around }) {
  const time = Array(n).fill(0);
  const low = Array(n).fill(0);
  const size = Array(n).fill(1);
  const degree = Array(n).fill(0);
  const onPath = Array(n).fill(-1);
  const owner = Array.from({ length: n }, (_, v) => v);
  let clock = 0;

  function absorb(v, w) {
    degree[v] += degree[w] - 2;
    owner[w] = v;
  }
  function absorbPath(v, first) {
    for (let w = first; w >= 0; w = onPath[w]) absorb(v, w);
  }
  function visit(v, entry) {
    time[v] = ++clock;
    low[v] = time[v];
    for (const [w, edge] of around[v]) {
      degree[v]++;
      if (edge === entry) continue;
      if (time[w] === 0) {
        visit(w, edge);
        size[v] += size[w];
        let first = w;
        if (degree[w] <= 2) {
          if (degree[w] === 1) degree[v]--;
          first = onPath[w];
        }
        if (low[v] <= low[w]) absorbPath(v, first);
        else {
          low[v] = low[w];
          absorbPath(v, onPath[v]);
          onPath[v] = first;
        }
      } else if (time[w] < time[v]) {
        if (time[w] < low[v]) {
          absorbPath(v, onPath[v]);
          onPath[v] = -1;
          low[v] = time[w];
        }
      } else {
        degree[v] -= 2;
        let u = onPath[v];
        while (u >= 0 && time[u] <= time[w] && time[w] < time[u] + size[u]) {
          absorb(v, u);
          u = onPath[u];
        }
        onPath[v] = u;
      }
    }
  }

  for (let v = 0; v < n; v++) if (time[v] === 0) visit(v, -1);
  const classOf = (v) => (owner[v] === v ? v : classOf(owner[v]));
  return owner.map((_, v) => classOf(v));
}

export const summary = (_, classes) => `${classes.map((each) => classes.indexOf(each))}`;
