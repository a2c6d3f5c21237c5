import { createVerified, map, type Verified } from 'proviso/verified';
import { unsafeFizzBuzz } from './legacy';

const verify = createVerified({
  'must be a whole number': Number.isInteger,
  'must be from 1 to 100': (n: number) => n >= 1 && n <= 100,
});

export function fizzBuzz(n: number): Verified<string, number> {
  return map(unsafeFizzBuzz)(verify(n));
}
