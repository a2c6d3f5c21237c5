/**
 * Remembers the order of a collection's keys, so that an undone deletion puts its key back in place.
 * The keys are listed once, at the first deletion, so later deletions take constant time.
 */
export class KeyOrder {
  /** A rollback changes collections behind our back. */
  static rollbacks = 0;
  private rankedAt = 0;
  private ranks: Map<unknown, number> | undefined;
  private next = 0;
  private undos = 0;

  added(key: unknown): void {
    this.ranks?.set(key, this.next++);
  }

  removed(key: unknown): void {
    this.ranks?.delete(key);
  }

  cleared(): void {
    this.ranks = undefined;
  }

  /** Notes the place of `key` before it is deleted. Once the key has been added again, the result moves it there. */
  placeOf(key: unknown, keys: () => Iterable<unknown>, moveToEnd: (key: unknown) => void): () => void {
    const restore = this.remember();
    if (!this.ranks?.has(key) || this.rankedAt !== KeyOrder.rollbacks) {
      this.ranks = new Map(Array.from(keys(), (each) => [each, this.next++]));
      this.rankedAt = KeyOrder.rollbacks;
    }
    const { ranks } = this;
    const rank = ranks.get(key)!;
    return () => {
      ranks.set(key, rank);
      [...keys()].filter((each) => (ranks.get(each) ?? Infinity) > rank).forEach((each) => moveToEnd(each));
      restore();
    };
  }

  /** Notes the present order. The result goes back to that order, for when a change is undone. */
  remember(): () => void {
    const { ranks } = this;
    return () => {
      this.ranks = ranks;
      this.undos++;
    };
  }

  /** An undo adds keys again, and a loop that met them again would try the same deletion for ever. */
  *withoutRepeats(keys: Iterable<unknown>): Generator<unknown> {
    const given: unknown[] = [];
    let repeats: Set<unknown> | undefined;
    const count = (): number => this.undos + KeyOrder.rollbacks;
    let undos = count();
    for (const key of keys) {
      if (undos !== count()) [undos, repeats] = [count(), new Set(given)];
      if (repeats?.delete(key)) continue;
      given.push(key);
      yield key;
    }
  }
}
