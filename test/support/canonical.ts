/**
 * A canonical form for small multigraphs, by plain search. It shares no code with the package.
 * Two graphs get the same `key` exactly when an isomorphism that keeps `colors` maps one to the other;
 * `automorphisms` counts the node permutations that fix the graph.
 */
export function canonicalForm(graph: { order: number; ends: ArrayLike<number> }, colors?: number[]) {
  const { order, ends } = graph;
  const nodes = [...Array(order).keys()];
  const neighbors = nodes.map(() => []);
  const matrix = nodes.map(() => nodes.map(() => 0));
  for (let dart = 0; dart < ends.length; dart++) {
    neighbors[ends[dart]].push(ends[dart ^ 1]);
    matrix[ends[dart]][ends[dart ^ 1]]++;
  }

  /** Each value's rank: how many values are smaller. */
  const ranks = (values: number[]) =>
    values.map((value) => values.reduce((n, other) => n + +(other < value), 0));

  function refine(start: number[]) {
    for (let current = ranks(start); ;) {
      // A collision of these sums only makes the refinement coarser, never wrong.
      const next = ranks(
        nodes.map((v) => neighbors[v].reduce((sum, w) => sum + mix(current[w]), current[v] * 4294967296)),
      );
      if (next.every((color, v) => color === current[v])) return current;
      current = next;
    }
  }

  const areTwins = (u: number, v: number) =>
    matrix[u][u] === matrix[v][v] && nodes.every((w) => w === u || w === v || matrix[u][w] === matrix[v][w]);

  const best = { key: undefined as string, automorphisms: 0 };
  function search(start: number[], ways: number) {
    const current = refine(start);
    const tied = nodes.find((color) => current.indexOf(color) !== current.lastIndexOf(color));
    if (tied === undefined) {
      const byColor = nodes.map((color) => current.indexOf(color));
      let key = colors ? `${byColor.map((v) => colors[v])}:` : '';
      for (let i = 0; i < order; i++)
        for (let j = 0; j <= i; j++) key += `${matrix[byColor[i]][byColor[j]]},`;
      if (key === best.key) best.automorphisms += ways;
      else if (best.key === undefined || key < best.key) Object.assign(best, { key, automorphisms: ways });
      return;
    }
    // Swapping twins is an automorphism, so one of them stands for all.
    for (let cell = nodes.filter((v) => current[v] === tied); cell.length > 0;) {
      const [chosen] = cell;
      const rest = cell.filter((v) => !areTwins(chosen, v));
      search(
        current.map((color, v) => 2 * color + +(v === chosen)),
        ways * (cell.length - rest.length),
      );
      cell = rest;
    }
  }
  search(colors ?? nodes.map(() => 0), 1);
  return best;
}

function mix(color: number) {
  const product = Math.imul(color + 1, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> 10;
}
