// The global minimum cut of Stoer and Wagner. It returns one side.
export function solve({ n, edges }) {
  if (n < 2) return [];
  const weight = Array.from({ length: n }, () => new Map());
  for (const [u, v, w] of edges) {
    weight[u].set(v, w);
    weight[v].set(u, w);
  }
  const members = weight.map((_, v) => [v]);
  let alive = members.map(([v]) => v);
  let best = Infinity;
  let side = [];
  while (alive.length > 1 && best > 0) {
    const pull = Array(n).fill(0);
    const waiting = [...alive];
    let previous = -1;
    let last = -1;
    while (waiting.length > 0) {
      let top = 0;
      for (let at = 1; at < waiting.length; at++) if (pull[waiting[at]] > pull[waiting[top]]) top = at;
      previous = last;
      last = waiting[top];
      waiting[top] = waiting[waiting.length - 1];
      waiting.pop();
      for (const [v, w] of weight[last]) pull[v] += w;
    }
    if (pull[last] < best) {
      best = pull[last];
      side = [...members[last]];
    }
    members[previous].push(...members[last]);
    for (const [v, w] of weight[last]) {
      weight[v].delete(last);
      if (v === previous) continue;
      const sum = (weight[previous].get(v) ?? 0) + w;
      weight[previous].set(v, sum);
      weight[v].set(previous, sum);
    }
    alive = alive.filter((v) => v !== last);
  }
  return side;
}

export function summary({ n, edges }, side) {
  const inside = new Set(side);
  if (n > 1 && (inside.size === 0 || inside.size === n)) return 'no cut';
  return edges.reduce((sum, [u, v, w]) => (inside.has(u) === inside.has(v) ? sum : sum + w), 0);
}
