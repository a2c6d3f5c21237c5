import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { fizzBuzz } from '../fizzbuzz/fizzbuzz';
import { runExample } from './run-example';

test('prints what its page shows', () => {
  const page = readFileSync(join(__dirname, '../../../docs/examples/fizzbuzz.md'), 'utf8');
  expect(runExample('fizzbuzz')).toBe(/```text\n(.*?)```/s.exec(page)?.[1]);
});

test('has a word for 1 to 100, and a reason for every other number', () => {
  const total = fc.property(fc.oneof(fc.integer({ min: -5, max: 105 }), fc.double()), (n) => {
    const word = n % 15 === 0 ? 'FIZZBUZZ' : n % 5 === 0 ? 'BUZZ' : n % 3 === 0 ? 'FIZZ' : `${n}`;
    const inRange = Number.isInteger(n) && n >= 1 && n <= 100;
    expect(fizzBuzz(n)).toMatchObject(inRange ? { value: word } : { input: n, reason: expect.stringMatching(/^must/) });
  });
  fc.assert(total, { seed: 1, numRuns: 500 });
});
