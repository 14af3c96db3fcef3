/** A graph with the darts that leave each node, and what each dart can carry. */
export interface Network {
  readonly ends: Int32Array;
  readonly darts: number[][];
  readonly capacities: Float64Array;
}

/**
 * Tries to send `amount` along shortest paths (Edmonds and Karp, 1972). If it gets stuck, it returns for
 * each node the dart by which the source still reaches it, or −1.
 */
export function stuckFlow(
  network: Network,
  source: number,
  sink: number,
  amount: number,
): Int32Array | undefined {
  const { ends, darts } = network;
  const room = network.capacities.slice();
  const arrival = new Int32Array(darts.length);
  for (let unsent = amount; unsent > 0;) {
    arrival.fill(-1)[source] = ends.length;
    const queue = [source];
    for (let head = 0; head < queue.length && arrival[sink] < 0; head++) {
      for (const dart of darts[queue[head]]) {
        if (room[dart] <= 0 || arrival[ends[dart ^ 1]] >= 0) continue;
        arrival[ends[dart ^ 1]] = dart;
        queue.push(ends[dart ^ 1]);
      }
    }
    if (arrival[sink] < 0) return arrival;
    const path: number[] = [];
    for (let node = sink; node !== source; node = ends[arrival[node]]) path.push(arrival[node]);
    const sent = path.reduce((least, dart) => (room[dart] < least ? room[dart] : least), unsent);
    if (sent === unsent) break;
    for (const dart of path) {
      room[dart] -= sent;
      room[dart ^ 1] += sent;
    }
    unsent -= sent;
  }
  return undefined;
}
