import type { Move } from './moves.js';

/**
 * A weighted class of objects, as a term of a grammar. Each object has a size and spells a word of
 * moves. A grammar is right when the words that spell one unlabeled graph weigh 1 together, or
 * 1/|Aut| in a labeled family. A class that takes another as its argument is a substitution.
 */
export type Species =
  | { readonly kind: 'one' }
  | { readonly kind: 'sum'; readonly terms: readonly Species[] }
  | { readonly kind: 'product'; readonly first: Species; readonly second: Species }
  | { readonly kind: 'timesAtom' | 'derivative' | 'integral'; readonly inner: Species }
  | { readonly kind: 'before' | 'after'; readonly move: Move; readonly inner: Species }
  | { readonly kind: 'divided'; readonly divisors: readonly number[]; readonly inner: Species }
  | Collection
  | Repeats
  | Recursive;

/** Parts in no order or in a cyclic one. Taking away one part leaves `rest`, or else a set again. */
export interface Collection {
  readonly kind: 'set' | 'cycle';
  readonly inner: Species;
  readonly rest?: Species;
}

/** The sum over k of `share(k)`/k times k identical copies. k is `copies`, or else any number from 2. */
export interface Repeats {
  readonly kind: 'repeats';
  readonly inner: Species;
  readonly copies?: number;
  readonly share: (copies: number) => number;
}

/** A class that stands in rules before it is defined. Its smallest object has size `lowest`. */
export class Recursive {
  readonly kind = 'recursive';
  inner: Species = sum();

  constructor(readonly lowest: number) {}

  define(species: Species): this {
    this.inner = species;
    return this;
  }
}

/** The empty word. */
export const ONE: Species = { kind: 'one' };

/** In a product, one unit of size. */
export const ATOM = 'atom';

export function sum(...terms: Species[]): Species {
  return terms.length === 1 ? terms[0] : { kind: 'sum', terms };
}

/** One object of each class, and the moves between them, in this order. */
export function product(...factors: (Species | Move | typeof ATOM)[]): Species {
  const [first, ...others] = factors;
  const last = factors.at(-1);
  if (first === undefined) return ONE;
  if (typeof first === 'number') return { kind: 'before', move: first, inner: product(...others) };
  if (typeof last === 'number') return { kind: 'after', move: last, inner: product(...factors.slice(0, -1)) };
  const second = product(...others);
  if (first === ATOM) return { kind: 'timesAtom', inner: second };
  if (first === ONE) return second;
  return second === ONE ? first : { kind: 'product', first, second };
}

/** The same objects, with their weights divided by each of some small integers. */
export function divided(inner: Species, ...divisors: number[]): Species {
  return { kind: 'divided', divisors, inner };
}

/** Any number of parts in a row: 1/(1 − A). */
export function sequence(inner: Species): Species {
  const parts = new Recursive(0);
  return parts.define(sum(ONE, product(inner, parts)));
}

/** Any number of labeled parts in no order: exp(A). */
export function set(inner: Species): Species {
  return { kind: 'set', inner };
}

/** One or more labeled parts in a cyclic order: log(1/(1 − A)). */
export function cycle(inner: Species): Species {
  return { kind: 'cycle', inner, rest: sequence(inner) };
}

/** One object written several times: A(x^copies). */
export function repeat(inner: Species, copies: number): Species {
  return copies === 1 ? inner : { kind: 'repeats', inner, copies, share: () => copies };
}

/** The sum of `share(k)`·A(x^k)/k over all k from 2. A has no object of size 0. */
export function repeats(inner: Species, share: (copies: number) => number): Species {
  return { kind: 'repeats', inner, share };
}

/** dA/dx: each object counts once for each of its atoms, and that atom adds nothing to its size. */
export function derivative(inner: Species): Species {
  return { kind: 'derivative', inner };
}

/** x·dA/dx: each object counts once for each of its atoms. */
export function pointed(inner: Species): Species {
  return product(ATOM, derivative(inner));
}

/**
 * The class with this derivative. It must be the whole grammar, or the parts of a set that is: see
 * `Writer` for how the Boltzmann method draws from it.
 */
export function integral(inner: Species): Species {
  return { kind: 'integral', inner };
}
