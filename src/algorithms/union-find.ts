const Int32s = Int32Array;

/** The root of an item's tree, in a forest where a root is its own parent. It halves the path on its way. */
export function rootOf(parents: Int32Array, item: number): number {
  for (; parents[item] !== item; item = parents[item]) parents[item] = parents[parents[item]];
  return item;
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
