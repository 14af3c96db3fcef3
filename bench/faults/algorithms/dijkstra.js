// Distances from the first node, with an indexed binary heap.
export function solve({ n, edges, around }) {
  const distance = Array(n).fill(Infinity);
  if (n === 0) return distance;
  const place = Array(n).fill(-1);
  const isDone = Array(n).fill(false);
  const heap = [];

  function put(v, at) {
    heap[at] = v;
    place[v] = at;
  }

  function rise(v) {
    let at = place[v];
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (distance[heap[parent]] <= distance[v]) break;
      put(heap[parent], at);
      at = parent;
    }
    put(v, at);
  }

  function sink(v) {
    let at = 0;
    while (2 * at + 1 < heap.length) {
      let child = 2 * at + 1;
      if (child + 1 < heap.length && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[v] <= distance[heap[child]]) break;
      put(heap[child], at);
      at = child;
    }
    put(v, at);
  }

  distance[0] = 0;
  put(0, 0);
  while (heap.length > 0) {
    const v = heap[0];
    const last = heap.pop();
    if (heap.length > 0) sink(last);
    isDone[v] = true;
    for (const [w, edge] of around[v]) {
      const through = distance[v] + edges[edge][2];
      if (isDone[w] || through >= distance[w]) continue;
      distance[w] = through;
      if (place[w] < 0) put(w, heap.length);
      rise(w);
    }
  }
  return distance;
}

export const summary = (_, distance) => `${distance}`;
