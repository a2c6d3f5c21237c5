import { match } from 'proviso/verified';
import { fizzBuzz } from './fizzbuzz';
import { unsafeFizzBuzz } from './legacy';

try {
  unsafeFizzBuzz(101);
} catch (error) {
  console.log(`The legacy function, given 101: ${(error as Error).name}`);
}

for (const n of [1, 3, 15, 100, 0, 101, 2.5, NaN]) {
  const line = match(fizzBuzz(n), {
    valid: (word) => `${n}: ${word}`,
    invalid: ({ input, reason }) => `${input} is refused: ${reason}`,
  });
  console.log(line);
}
