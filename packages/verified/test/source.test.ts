import { ContractViolationError } from 'proviso';
import { refined } from 'proviso/verified';

test('a violation shows a predicate of several lines on one line', () => {
  const predicate = new Function('return (n) =>\n    n > 0 &&\n    n < 10')() as (n: number) => boolean;
  const Digit = refined('Digit', predicate);
  expect(() => Digit(10)).toThrow(ContractViolationError);
  expect(() => Digit(10)).toThrow(expect.objectContaining({ source: '(n) => n > 0 && n < 10' }));
});
