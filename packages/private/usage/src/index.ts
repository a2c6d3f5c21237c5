// The checks that a public function makes of what it is given. Each throws a usage error.
import { ContractUsageError } from 'proviso';
import { flawInOptions } from '#values/options';
import { brief, kindOf } from '#values/text';

export function mustBe(subject: string, expected: string, value: unknown): ContractUsageError {
  return new ContractUsageError(`${subject} must be ${expected}, but is ${brief(value)}.`);
}

export function expectName(subject: string, value: unknown): asserts value is string {
  if (typeof value !== 'string' || value === '') throw mustBe(subject, 'a non-empty string', value);
}

export function expectCount(subject: string, value: unknown, least = 1): asserts value is number {
  if (Number.isSafeInteger(value) && (value as number) >= least) return;
  throw mustBe(subject, `a whole number of at least ${least}`, value);
}

/** What stands in the place of a function is often data, so it is not quoted. */
export function expectFunction(subject: string, value: unknown): asserts value is (argument?: unknown) => unknown {
  if (typeof value !== 'function')
    throw new ContractUsageError(`${subject} must be a function, but is ${kindOf(value)}.`);
}

export function expectOptions(owner: string, options: unknown, known: readonly string[]): void {
  const flaw = flawInOptions(options, known);
  if (flaw !== undefined) throw new ContractUsageError(`${owner}: ${flaw}`);
}
