/** A set that is cheap while it has one element, as most objects have one suspended call at a time. */
export class SmallSet<Element extends object> {
  private first: Element | undefined = undefined;
  private rest: Set<Element> | undefined = undefined;

  get size(): number {
    return (this.first ? 1 : 0) + (this.rest?.size ?? 0);
  }

  add(element: Element): void {
    if (this.size === 0) this.first = element;
    else (this.rest ??= new Set()).add(element);
  }

  delete(element: Element): void {
    if (this.first === element) this.first = undefined;
    else this.rest?.delete(element);
  }

  *[Symbol.iterator](): Generator<Element> {
    if (this.first) yield this.first;
    if (this.rest) yield* this.rest;
  }
}
