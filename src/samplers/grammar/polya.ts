import {
  cycle,
  divided,
  ONE,
  pointed,
  product,
  repeat,
  repeats,
  sequence,
  set,
  type Species,
  sum,
} from './species.js';

/*
 * Ways to arrange parts round a center. An unlabeled arrangement is drawn together with one of its
 * automorphisms, each of whose cycles is one part repeated (Pólya). Its cycle-pointed form singles
 * out one such cycle (Bodirsky, Fusy, Kang and Vigerske, 2011).
 */

/** The allowed numbers of parts. Without a list, every number is. */
export type PartCounts = readonly number[] | undefined;

export interface Arrangement {
  of(counts: PartCounts): Species;
  /** The arrangements with a pointed cycle of length 2 or more. Missing where there is no symmetry. */
  symmetric?(counts: PartCounts): Species;
}

export function sequences(part: Species): Arrangement {
  const power = powersOf(part);
  return { of: (counts) => (counts ? sum(...counts.map(power)) : sequence(part)) };
}

export function labeledSets(part: Species): Arrangement {
  const power = powersOf(part);
  const exactly = (count: number): Species => divided(power(count), ...range(2, count));
  return { of: (counts) => (counts ? sum(...counts.map(exactly)) : set(part)) };
}

export function labeledCycles(part: Species): Arrangement {
  const power = powersOf(part);
  const exactly = (count: number): Species => divided(power(count), Math.max(1, count));
  return { of: (counts) => (counts ? sum(...counts.map(exactly)) : sum(ONE, cycle(part))) };
}

export function unlabeledSets(part: Species): Required<Arrangement> {
  const anyCount = set(
    sum(
      part,
      repeats(part, () => 1),
    ),
  );
  const pointedPart = pointed(part);
  const repeated = memoized((copies) => repeat(part, copies));
  // In a random permutation, the cycle of one given part is equally likely to have each length.
  const exactly: (count: number) => Species = memoized((count) => {
    const byLength = range(1, count).map((length) => product(repeated(length), exactly(count - length)));
    return count === 0 ? ONE : divided(sum(...byLength), count);
  });
  const of = (counts: PartCounts): Species => (counts ? sum(...counts.map(exactly)) : anyCount);
  return {
    of,
    symmetric(counts) {
      const anyLength = repeats(pointedPart, (length) => length);
      if (!counts) return product(anyLength, anyCount);
      const withLength = (length: number): Species =>
        product(repeat(pointedPart, length), of(fewerBy(counts, length)));
      return sum(...range(2, Math.max(0, ...counts)).map(withLength));
    },
  };
}

export function unlabeledCycles(part: Species): Required<Arrangement> {
  const labeled = labeledCycles(part);
  const turned = (counts: PartCounts): Species => {
    if (!counts) return rotations(part);
    const byOrder = range(2, Math.max(0, ...counts)).flatMap((copies): Species[] => {
      const sectors = counts.map((count) => count / copies).filter((size) => size > 0 && size % 1 === 0);
      if (sectors.length === 0) return [];
      return [{ kind: 'repeats', inner: labeled.of(sectors), copies, share: totient }];
    });
    return sum(...byOrder);
  };
  return {
    of: (counts) => sum(labeled.of(counts), turned(counts)),
    symmetric: (counts) => pointed(turned(counts)),
  };
}

/** Cycles of parts, each with a rotation other than the identity that leaves it as it is. */
export function rotations(part: Species): Species {
  return repeats(cycle(part), totient);
}

/** The counts that remain when some parts are set aside. */
export function fewerBy(counts: PartCounts, taken: number): PartCounts {
  return counts?.filter((count) => count >= taken).map((count) => count - taken);
}

/** Euler's φ: how many rotations have this order. */
function totient(order: number): number {
  let result = order;
  for (let prime = 2, rest = order; rest > 1; prime++) {
    if (prime * prime > rest) prime = rest;
    if (rest % prime === 0) result -= result / prime;
    while (rest % prime === 0) rest /= prime;
  }
  return result;
}

function powersOf(part: Species): (count: number) => Species {
  const power: (count: number) => Species = memoized((count) => {
    if (count < 2) return count === 0 ? ONE : part;
    return product(power(count >> 1), power(count - (count >> 1)));
  });
  return power;
}

/** A class that is made once has one table, however many rules use it. */
function memoized(make: (count: number) => Species): (count: number) => Species {
  const made: Species[] = [];
  return (count) => (made[count] ??= make(count));
}

function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}
