/**
 * Remembers the order of a collection's keys, so that an undone deletion puts its key back in place.
 * The keys are listed once, at the first deletion, so later deletions take constant time.
 */
export class KeyOrder {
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

  /** Call it before `key` is deleted, and its result once `key` is back, at the end. */
  placeOf(key: unknown, keys: () => Iterable<unknown>, moveToEnd: (key: unknown) => void): () => void {
    const restore = this.remember();
    if (!this.ranks?.has(key)) this.ranks = new Map(Array.from(keys(), (each) => [each, this.next++]));
    const { ranks } = this;
    const rank = ranks.get(key)!;
    return () => {
      ranks.set(key, rank);
      [...keys()].filter((each) => (ranks.get(each) ?? Infinity) > rank).forEach((each) => moveToEnd(each));
      restore();
    };
  }

  /** Call it before the ranks are replaced, and its result when that change is undone. */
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
    let { undos } = this;
    for (const key of keys) {
      if (undos !== this.undos) [undos, repeats] = [this.undos, new Set(given)];
      if (repeats?.delete(key)) continue;
      given.push(key);
      yield key;
    }
  }
}
