// The distance from the first node to the last, by Dijkstra's search from both ends.
export function solve({ n, edges, around }) {
  if (n < 2) return 0;
  const start = (v) => ({ distance: new Map([[v, 0]]), open: [v], done: new Set() });
  const searches = [start(0), start(n - 1)];
  function nearest({ distance, open }) {
    let best = 0;
    for (let at = 1; at < open.length; at++) if (distance.get(open[at]) < distance.get(open[best])) best = at;
    return best;
  }
  let shortest = Infinity;
  for (let turn = 0; searches[0].open.length > 0 && searches[1].open.length > 0; turn = 1 - turn) {
    const own = searches[turn];
    const other = searches[1 - turn];
    const [v] = own.open.splice(nearest(own), 1);
    const reach = own.distance.get(v);
    if (reach + other.distance.get(other.open[nearest(other)]) >= shortest) break;
    own.done.add(v);
    for (const [w, edge] of around[v]) {
      const through = reach + edges[edge][2];
      if (other.distance.has(w)) shortest = Math.min(shortest, through + other.distance.get(w));
      if (own.done.has(w)) continue;
      if (!own.distance.has(w)) own.open.push(w);
      else if (own.distance.get(w) <= through) continue;
      own.distance.set(w, through);
    }
  }
  return shortest;
}

export const summary = (_, shortest) => shortest;
