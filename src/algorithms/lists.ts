import { Bytes, Int32s } from '../runtime/typed-arrays.js';

const { max } = Math;

/** The numbers from 0 to `count` − 1. */
export function numbersBelow(count: number): number[] {
  const numbers: number[] = [];
  for (let number = 0; number < count; number++) numbers.push(number);
  return numbers;
}

/** For each number below `length`, 1 if it is among `items`. */
export function flagsOf(items: ArrayLike<number>, length: number): Uint8Array {
  const flags = new Bytes(length);
  for (let place = 0; place < items.length; place++) flags[items[place]] = 1;
  return flags;
}

/** The numbers below `length` that are not among `items`, ascending. */
export function complementOf(items: ArrayLike<number>, length: number): number[] {
  const isListed = flagsOf(items, length);
  return numbersBelow(length).filter((number) => isListed[number] === 0);
}

/** For each number below `length`, its place in `items`, or −1. */
export function inverseOf(items: ArrayLike<number>, length = items.length): Int32Array {
  const places = new Int32s(length).fill(-1);
  for (let place = 0; place < items.length; place++) places[items[place]] = place;
  return places;
}

/** For each number below `count`, the places where `groupOf` has it. */
export function groupsOf(groupOf: ArrayLike<number>, count: number): number[][] {
  const groups = Array.from({ length: count }, (): number[] => []);
  for (let place = 0; place < groupOf.length; place++) groups[groupOf[place]].push(place);
  return groups;
}

/** The first of the items with the highest score. */
export function bestOf<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((best, next) => max(best, next)))];
}

/** Adds an item to a set, and says whether it was missing. */
export function addIfNew<Item>(set: Set<Item>, item: Item): boolean {
  const { size } = set;
  return set.add(item).size > size;
}

/** The place of the first item that equals an earlier one, or −1. */
export function firstRepeatIn(items: readonly unknown[]): number {
  const seen = new Set();
  return items.findIndex((item) => !addIfNew(seen, item));
}

/** Adds an item to the list that a map has for `key`, or starts that list. */
export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
