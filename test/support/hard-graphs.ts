import { Random } from '../../src/random/random.js';
import { type Pairs, range } from './brute-force.js';

/** The graph that joins i < j wherever `joins(i, j)`. */
export const graphWhere = (order: number, joins: (i: number, j: number) => boolean): Pairs => ({
  order,
  pairs: range(order).flatMap((j) => range(j).flatMap((i) => (joins(i, j) ? [[i, j]] : []))),
});

export const cycle = (order: number): Pairs => ({
  order,
  pairs: range(order).map((v) => [v, (v + 1) % order]),
});

export function union(parts: Pairs[]): Pairs {
  let order = 0;
  const pairs = parts.flatMap((part) => {
    order += part.order;
    return part.pairs.map((pair) => pair.map((node) => node + order - part.order));
  });
  return { order, pairs };
}

export const copies = (count: number, part: Pairs) => range(count).map(() => part);

/** Adds a node that is joined to all others. */
export const withHub = ({ order, pairs }: Pairs): Pairs => ({
  order: order + 1,
  pairs: [...pairs, ...range(order).map((node) => [node, order])],
});

export function complement({ order, pairs }: Pairs): Pairs {
  const joined = new Set(pairs.flatMap(([u, v]) => [u * order + v, v * order + u]));
  return graphWhere(order, (u, v) => !joined.has(u * order + v));
}

export function shuffled({ order, pairs }: Pairs, seed = 'shuffle'): Pairs {
  const random = new Random(seed);
  const names = range(order);
  random.shuffle(names);
  const renamed = pairs.map((pair) => pair.map((node) => names[node]));
  renamed.forEach((pair) => random.shuffle(pair));
  random.shuffle(renamed);
  return { order, pairs: renamed };
}

const torus = (steps: string[]) =>
  graphWhere(16, (u, v) => steps.includes(`${((u >> 2) - (v >> 2)) & 3}${(u - v) & 3}`));

/** Two strongly regular graphs with the same parameters. */
export const rook = torus(['01', '02', '03', '10', '20', '30']);
export const shrikhande = torus(['01', '03', '10', '30', '11', '33']);

/** Cai, Fürer and Immerman's graph over a connected cubic graph. Only the parity of `twists` matters. */
export function twisted(base: Pairs, twists: number): Pairs {
  const used = range(base.order).map(() => 0);
  const pairs = range(base.order).flatMap((node) =>
    [0, 3, 5, 6].flatMap((bits, middle) =>
      range(3).map((port) => [10 * node + 6 + middle, 10 * node + 2 * port + ((bits >> port) & 1)]),
    ),
  );
  base.pairs.forEach((pair, edge) => {
    const [from, to] = pair.map((node) => 10 * node + 2 * used[node]++);
    pairs.push([from, to + +(edge < twists)], [from + 1, to + +(edge >= twists)]);
  });
  return { order: 10 * base.order, pairs };
}

export const prism = (sides: number): Pairs => ({
  order: 2 * sides,
  pairs: [...union(copies(2, cycle(sides))).pairs, ...range(sides).map((v) => [v, v + sides])],
});

export const mobiusLadder = (rungs: number): Pairs => ({
  order: 2 * rungs,
  pairs: [...cycle(2 * rungs).pairs, ...range(rungs).map((v) => [v, v + rungs])],
});
