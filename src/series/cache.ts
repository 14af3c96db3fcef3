/**
 * Keeps recently used tables, up to a total weight. What it holds must be a function of the key
 * alone, so that dropping an entry costs time and never changes a result.
 */
export class BoundedCache<Value> {
  /** Least recently used first. */
  private readonly entries = new Map<string | number, { value: Value; weight: number }>();
  private totalWeight = 0;

  constructor(private readonly capacity: number) {}

  /**
   * The value for `key`, made if it is missing. Tables grow with use, so an entry weighs the most
   * that any call has stated for it. The newest entry stays even if it alone is too heavy.
   */
  get(key: string | number, make: () => Value, weight = 1): Value {
    const entry = this.entries.get(key) ?? { value: make(), weight: 0 };
    this.entries.delete(key);
    if (weight > entry.weight) {
      this.totalWeight += weight - entry.weight;
      entry.weight = weight;
      this.evict();
    }
    this.entries.set(key, entry);
    return entry.value;
  }

  private evict(): void {
    for (const [key, { weight }] of this.entries) {
      if (this.totalWeight <= this.capacity) return;
      this.entries.delete(key);
      this.totalWeight -= weight;
    }
  }
}
