/**
 * Remembers the order of a collection's keys, so that an undone deletion puts its key back in place.
 * The keys are listed once, at the first deletion, so later deletions take constant time.
 */
export class KeyOrder {
  private ranks: Map<unknown, number> | undefined;
  private next = 0;

  added(key: unknown): void {
    this.ranks?.set(key, this.next++);
  }

  removed(key: unknown): void {
    this.ranks?.delete(key);
  }

  /** Call it before `key` is deleted, and its result once `key` is back, at the end. */
  placeOf(key: unknown, keys: () => Iterable<unknown>, moveToEnd: (key: unknown) => void): () => void {
    if (!this.ranks?.has(key)) this.ranks = new Map(Array.from(keys(), (each) => [each, this.next++]));
    const rank = this.ranks.get(key)!;
    return () => {
      const later = [...keys()].filter((each) => !Object.is(each, key) && (this.ranks?.get(each) ?? Infinity) > rank);
      later.forEach(moveToEnd);
      this.ranks?.set(key, rank);
    };
  }

  forget(): void {
    this.ranks = undefined;
  }
}
