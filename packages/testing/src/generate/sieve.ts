import type fc from 'fast-check';
import { Generated } from './generated';

const ATTEMPTS = 2000;

/** Like `filter`, which would loop for ever on a schema that accepts nothing generated. */
export function sieve<T>(
  source: fc.Arbitrary<T>,
  accepts: (value: T) => boolean,
  giveUp: (attempts: number) => never,
): fc.Arbitrary<T> {
  return new Generated((random) => {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const { value } = source.generate(random, undefined);
      if (accepts(value)) return value;
    }
    return giveUp(ATTEMPTS);
  });
}
