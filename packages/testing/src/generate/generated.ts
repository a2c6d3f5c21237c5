import fc from 'fast-check';

/** An arbitrary that only generates. Shrinking works on the calls that were made, not on what was generated. */
export class Generated<T> extends fc.Arbitrary<T> {
  constructor(private readonly make: (random: fc.Random) => T) {
    super();
  }

  generate(random: fc.Random): fc.Value<T> {
    return new fc.Value(this.make(random), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is T {
    return false;
  }

  shrink(): fc.Stream<fc.Value<T>> {
    return fc.Stream.nil();
  }
}
