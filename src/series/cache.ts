interface Entry<Value> {
  readonly value: Value;
  weight: number;
  /** Whether it was asked for since it last went to the back of the queue. */
  isUsed: boolean;
}

/**
 * Keeps recently used tables, up to a total weight. What it holds must be a function of the key
 * alone, so that dropping an entry costs time and never changes a result.
 */
export class BoundedCache<Value> {
  /** A queue for eviction. A hit only sets a flag, since moving an entry takes longer than finding it. */
  private readonly entries = new Map<string | number, Entry<Value>>();
  private totalWeight = 0;

  constructor(private readonly capacity: number) {}

  /**
   * The value for `key`, made if it is missing. Tables grow with use, so an entry weighs the most
   * that any call has stated for it. The newest entry stays even if it alone is too heavy.
   */
  get(key: string | number, make: () => Value, weight = 1): Value {
    const known = this.entries.get(key);
    if (known) known.isUsed = true;
    if (known && weight <= known.weight) return known.value;

    const entry = known ?? { value: make(), weight: 0, isUsed: false };
    this.entries.delete(key);
    this.totalWeight += weight - entry.weight;
    entry.weight = weight;
    this.evict();
    this.entries.set(key, entry);
    return entry.value;
  }

  /** An entry that was used gets a second chance, at the back of the queue. */
  private evict(): void {
    for (const [key, entry] of this.entries) {
      if (this.totalWeight <= this.capacity) return;
      this.entries.delete(key);
      if (entry.isUsed) this.entries.set(key, entry);
      else this.totalWeight -= entry.weight;
      entry.isUsed = false;
    }
  }
}
