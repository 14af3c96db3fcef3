// The left-right planarity test, with its embedding phase. It returns each node's neighbors in order.
export function solve({ n, edges, around }) {
  const height = Array(n).fill(-1);
  const parentEdge = Array(n).fill(-1);
  const out = around.map(() => []);
  const [from, to, low, low2, depth, lowEdge, bottom] = [[], [], [], [], [], [], []];
  const ref = edges.map(() => -1);
  const side = edges.map(() => 1);
  const stack = [];

  function orient(v) {
    const e = parentEdge[v];
    for (const [w, edge] of around[v]) {
      if (from[edge] !== undefined) continue;
      from[edge] = v;
      to[edge] = w;
      out[v].push(edge);
      low[edge] = height[v];
      low2[edge] = height[v];
      if (height[w] < 0) {
        parentEdge[w] = edge;
        height[w] = height[v] + 1;
        orient(w);
      } else low[edge] = height[w];
      depth[edge] = 2 * low[edge];
      if (low2[edge] < height[v]) depth[edge] += 1;
      if (e < 0) continue;
      if (low[edge] < low[e]) {
        low2[e] = Math.min(low[e], low2[edge]);
        low[e] = low[edge];
      } else if (low[edge] > low[e]) low2[e] = Math.min(low2[e], low[edge]);
      else low2[e] = Math.min(low2[e], low2[edge]);
    }
  }

  const interval = (edge) => ({ low: edge, high: edge });
  const isEmpty = (part) => part.low < 0 && part.high < 0;
  const conflicts = (part, edge) => !isEmpty(part) && low[part.high] > low[edge];
  const swap = (pair) => ([pair.left, pair.right] = [pair.right, pair.left]);
  function lowest(pair) {
    if (isEmpty(pair.left)) return low[pair.right.low];
    if (isEmpty(pair.right)) return low[pair.left.low];
    return Math.min(low[pair.left.low], low[pair.right.low]);
  }

  function constrain(edge, e) {
    const merged = { left: interval(-1), right: interval(-1) };
    do {
      const pair = stack.pop();
      if (!isEmpty(pair.left)) swap(pair);
      if (!isEmpty(pair.left)) return false;
      if (low[pair.right.low] > low[e]) {
        if (isEmpty(merged.right)) merged.right.high = pair.right.high;
        else ref[merged.right.low] = pair.right.high;
        merged.right.low = pair.right.low;
      } else ref[pair.right.low] = lowEdge[e];
    } while (stack.length > bottom[edge]);
    while (stack.length > 0 && (conflicts(stack.at(-1).left, edge) || conflicts(stack.at(-1).right, edge))) {
      const pair = stack.pop();
      if (conflicts(pair.right, edge)) swap(pair);
      if (conflicts(pair.right, edge)) return false;
      if (merged.right.low >= 0) ref[merged.right.low] = pair.right.high;
      if (pair.right.low >= 0) merged.right.low = pair.right.low;
      if (isEmpty(merged.left)) merged.left.high = pair.left.high;
      else ref[merged.left.low] = pair.left.high;
      merged.left.low = pair.left.low;
    }
    if (!isEmpty(merged.left) || !isEmpty(merged.right)) stack.push(merged);
    return true;
  }

  function trim(e) {
    const u = from[e];
    while (stack.length > 0 && lowest(stack.at(-1)) === height[u]) {
      const pair = stack.pop();
      if (pair.left.low >= 0) side[pair.left.low] = -1;
    }
    if (stack.length > 0) {
      const { left, right } = stack.at(-1);
      while (left.high >= 0 && to[left.high] === u) left.high = ref[left.high];
      if (left.high < 0 && left.low >= 0) {
        ref[left.low] = right.low;
        side[left.low] = -1;
        left.low = -1;
      }
      while (right.high >= 0 && to[right.high] === u) right.high = ref[right.high];
      if (right.high < 0 && right.low >= 0) {
        ref[right.low] = left.low;
        side[right.low] = -1;
        right.low = -1;
      }
    }
    if (low[e] < height[u]) {
      const { left, right } = stack.at(-1);
      if (left.high >= 0 && (right.high < 0 || low[left.high] > low[right.high])) ref[e] = left.high;
      else ref[e] = right.high;
    }
  }

  function test(v) {
    const e = parentEdge[v];
    for (const edge of out[v]) {
      bottom[edge] = stack.length;
      if (edge === parentEdge[to[edge]]) {
        if (!test(to[edge])) return false;
      } else {
        lowEdge[edge] = edge;
        stack.push({ left: interval(-1), right: interval(edge) });
      }
      if (low[edge] < height[v]) {
        if (edge === out[v][0]) lowEdge[e] = lowEdge[edge];
        else if (!constrain(edge, e)) return false;
      }
    }
    if (e >= 0) trim(e);
    return true;
  }

  function signOf(edge) {
    if (ref[edge] >= 0) {
      side[edge] *= signOf(ref[edge]);
      ref[edge] = -1;
    }
    return side[edge];
  }

  const [rings, leftOf, rightOf] = [[], [], []];
  function arrange(v) {
    for (const edge of out[v]) {
      const w = to[edge];
      if (edge === parentEdge[w]) {
        rings[w].unshift(v);
        leftOf[v] = w;
        rightOf[v] = w;
        arrange(w);
      } else if (side[edge] > 0) rings[w].splice(rings[w].indexOf(rightOf[w]) + 1, 0, v);
      else {
        rings[w].splice(rings[w].indexOf(leftOf[w]), 0, v);
        leftOf[w] = v;
      }
    }
  }

  if (n > 2 && edges.length > 3 * n - 6) return undefined;
  const roots = [];
  for (let v = 0; v < n; v++) {
    if (height[v] >= 0) continue;
    height[v] = 0;
    roots.push(v);
    orient(v);
  }
  for (const list of out) list.sort((a, b) => depth[a] - depth[b]);
  for (const root of roots) if (!test(root)) return undefined;
  for (let edge = 0; edge < edges.length; edge++) depth[edge] *= signOf(edge);
  for (const list of out) rings.push(list.sort((a, b) => depth[a] - depth[b]).map((edge) => to[edge]));
  for (const root of roots) arrange(root);
  return rings;
}

/** The number of faces, which is the same for all planar embeddings and lower for any other. */
export function summary({ n, around }, rings) {
  const isWhole = (ring, v) => ring.length === around[v].length && around[v].every(([w]) => ring.includes(w));
  if (rings.length !== n || !rings.every(isWhole)) return 'not an embedding';
  const seen = new Set();
  let faces = 0;
  rings.forEach((ring, start) => {
    for (const first of ring) {
      if (!seen.has(start * n + first)) faces++;
      for (let v = start, w = first; !seen.has(v * n + w);) {
        seen.add(v * n + w);
        [v, w] = [w, rings[w][(rings[w].indexOf(v) + 1) % rings[w].length]];
      }
    }
  });
  return faces;
}
