// The value of a maximum flow from the first node to the last, by push-relabel with the gap rule.
export function solve({ n, edges, around }) {
  if (n < 2) return 0;
  const sink = n - 1;
  const room = edges.flatMap(([, , weight]) => [weight, weight]);
  const arcOf = (v, edge) => (edges[edge][0] === v ? 2 * edge : 2 * edge + 1);
  const height = Array(n).fill(0);
  const excess = Array(n).fill(0);
  const atHeight = Array(2 * n + 2).fill(0);
  const queue = [];

  function send(v, w, arc, amount) {
    if (excess[w] === 0 && w !== sink && w !== 0) queue.push(w);
    room[arc] -= amount;
    room[arc ^ 1] += amount;
    excess[v] -= amount;
    excess[w] += amount;
  }

  function relabel(v) {
    const old = height[v];
    let least = n;
    for (const [w, edge] of around[v]) if (room[arcOf(v, edge)] > 0) least = Math.min(least, height[w] + 1);
    height[v] = least;
    atHeight[least]++;
    atHeight[old]--;
    if (atHeight[old] > 0) return;
    for (let w = 0; w < n; w++) {
      if (height[w] <= old || height[w] >= n) continue;
      atHeight[height[w]]--;
      height[w] = n;
    }
  }

  height[0] = n;
  atHeight[0] = n - 1;
  for (const [w, edge] of around[0]) send(0, w, arcOf(0, edge), room[arcOf(0, edge)]);
  for (let head = 0; head < queue.length; head++) {
    const v = queue[head];
    while (excess[v] > 0 && height[v] < n) {
      for (const [w, edge] of around[v]) {
        const arc = arcOf(v, edge);
        if (room[arc] > 0 && height[v] === height[w] + 1) send(v, w, arc, Math.min(excess[v], room[arc]));
        if (excess[v] === 0) break;
      }
      if (excess[v] > 0) relabel(v);
    }
  }
  return excess[sink];
}

export const summary = (_, total) => total;
