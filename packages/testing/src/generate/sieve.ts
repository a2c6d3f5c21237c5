import fc from 'fast-check';

const ATTEMPTS = 2000;

/** Like `filter`, which would loop for ever on a schema that accepts nothing generated. */
export class Sieve<T> extends fc.Arbitrary<T> {
  constructor(
    private readonly source: fc.Arbitrary<T>,
    private readonly accepts: (value: T) => boolean,
    private readonly giveUp: (attempts: number) => never,
  ) {
    super();
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<T> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const candidate = this.source.generate(random, attempt === 0 ? bias : undefined);
      if (this.accepts(candidate.value)) return candidate;
    }
    return this.giveUp(ATTEMPTS);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.source.canShrinkWithoutContext(value) && this.accepts(value);
  }

  shrink(value: T, context: unknown): fc.Stream<fc.Value<T>> {
    return this.source.shrink(value, context).filter((candidate) => this.accepts(candidate.value));
  }
}
