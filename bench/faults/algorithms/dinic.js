// Dinic's maximum flow from the first node to the last.
export function solve({ n, edges, around }) {
  if (n < 2) return 0;
  const sink = n - 1;
  const room = edges.flatMap(([, , weight]) => [weight, weight]);
  const arcOf = (v, edge) => (edges[edge][0] === v ? 2 * edge : 2 * edge + 1);
  let level;
  let next;

  function findLevels() {
    level = Array(n).fill(-1);
    level[0] = 0;
    const queue = [0];
    for (let head = 0; head < queue.length && level[sink] < 0; head++) {
      const v = queue[head];
      for (const [w, edge] of around[v]) {
        if (level[w] >= 0 || room[arcOf(v, edge)] === 0) continue;
        level[w] = level[v] + 1;
        queue.push(w);
      }
    }
    return level[sink] >= 0;
  }

  function push(v, limit) {
    if (v === sink) return limit;
    let sent = 0;
    for (; next[v] < around[v].length; next[v]++) {
      const [w, edge] = around[v][next[v]];
      const arc = arcOf(v, edge);
      if (level[w] !== level[v] + 1 || room[arc] === 0) continue;
      const part = push(w, Math.min(limit - sent, room[arc]));
      room[arc] -= part;
      room[arc ^ 1] += part;
      sent += part;
      if (sent === limit) break;
    }
    return sent;
  }

  let total = 0;
  while (findLevels()) {
    next = Array(n).fill(0);
    total += push(0, Infinity);
  }
  return total;
}

export const summary = (_, total) => total;
