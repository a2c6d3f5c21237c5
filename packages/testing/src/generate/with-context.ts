import type fc from 'fast-check';
import { Generated } from './generated';

/** Gives each value of a user's arbitrary together with its context, which shrinking it later needs. */
export class WithContext extends Generated<fc.Value<unknown>> {
  constructor(private readonly source: fc.Arbitrary<unknown>) {
    // Biased values are the small and the extreme ones.
    super((random) => source.generate(random, random.nextBoolean() ? 2 : undefined));
  }

  simpler({ value, context }: fc.Value<unknown>): Iterable<fc.Value<unknown>> {
    return this.source.shrink(value, context);
  }
}
