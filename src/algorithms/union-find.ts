import { Int32s } from '../runtime/typed-arrays.js';

/** The root of an item's tree, in a forest where a root is its own parent. It halves the path on its way. */
export function rootOf(parents: Int32Array, item: number): number {
  for (; parents[item] !== item; item = parents[item]) parents[item] = parents[parents[item]];
  return item;
}

/** Classes of items that can be merged. At first each item is alone. */
export class DisjointSets {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32s(size);
    for (let item = 0; item < size; item++) this.parents[item] = item;
  }

  /** The item that stands for the class of `item`. */
  find(item: number): number {
    return rootOf(this.parents, item);
  }

  /** Puts the class of `item` into that of `host`, which keeps its name. Says whether they were apart. */
  join(item: number, host: number): boolean {
    const [own, other] = [this.find(item), this.find(host)];
    this.parents[own] = other;
    return own !== other;
  }
}

/** The classes of items that some permutations map to each other, as a union-find forest. */
export class Orbits {
  /** Each item links to a lower one of its orbit, or to itself. */
  readonly links: Int32Array;

  constructor(size: number) {
    this.links = new Int32s(size).map((_, item) => item);
  }

  lowestOf(item: number): number {
    return rootOf(this.links, item);
  }

  /** Puts each item in one orbit with its image. */
  merge(images: Int32Array): this {
    for (let item = 0; item < images.length; item++) {
      const own = this.lowestOf(item);
      const other = this.lowestOf(images[item]);
      if (own < other) this.links[other] = own;
      else this.links[own] = other;
    }
    return this;
  }
}
