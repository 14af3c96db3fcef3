/**
 * Gives items partners that they fit, one each. Fitting need not be an equivalence: `expect.any(Number)`
 * fits more than `1` does. So an item may have to take a partner from an earlier one, which moves on.
 */
export class Pairing<Item> {
  /** The partners that no item has yet. */
  readonly free: Set<Item>;
  private readonly holders = new Map<Item, Item>();

  constructor(
    partners: readonly Item[],
    private readonly fits: (item: Item, partner: Item) => boolean,
  ) {
    this.free = new Set(partners);
  }

  /** Says whether the item and all earlier ones can have partners. It searches for an augmenting path. */
  add(item: Item): boolean {
    const { free, holders, fits } = this;
    const queue: Claim<Item>[] = [{ item }];
    let unclaimed: Map<Item, Item> | undefined;
    for (const claim of queue) {
      for (const partner of free) {
        if (!fits(claim.item, partner)) continue;
        free.delete(partner);
        holders.set(partner, claim.item);
        for (let { yields } = claim; yields; { yields } = yields.to)
          holders.set(yields.partner, yields.to.item);
        return true;
      }
      for (const [partner, holder] of (unclaimed ??= new Map(holders))) {
        if (!fits(claim.item, partner)) continue;
        unclaimed.delete(partner);
        queue.push({ item: holder, yields: { partner, to: claim } });
      }
    }
    return false;
  }
}

/** An item in search of a partner, and who gets its present one if it finds another. */
interface Claim<Item> {
  readonly item: Item;
  readonly yields?: { readonly partner: Item; readonly to: Claim<Item> };
}
