import type { Schema } from 'proviso';
import { compileRule, issuesOf, type Predicates } from './rule';
import { Invalid, Valid, type Verified } from './verified';

/**
 * Makes a function that checks a value and answers with a `Valid` or an `Invalid`, in every mode.
 * From a schema, the `Valid` holds the parsed value.
 *
 * @example
 * const verify = createVerified({ 'is from 1 to 100': (n: number) => n >= 1 && n <= 100 });
 * verify(0); // Invalid { input: 0, reason: 'is from 1 to 100' }
 */
export function createVerified<T>(schema: Schema<unknown, T>): <Input>(input: Input) => Verified<T, Input>;
export function createVerified<Input, T extends Input>(
  typeGuard: (input: Input) => input is T,
): (input: Input) => Verified<T, Input>;
export function createVerified<T>(predicates: Predicates<T>): (input: T) => Verified<T, T>;
export function createVerified(rule: unknown): (input: unknown) => Verified<unknown> {
  const check = compileRule(rule, 'createVerified');
  return (input) => {
    const answer = check(input);
    if (!answer.refused) return new Valid(answer.value);
    return new Invalid(input, issuesOf(answer, `must satisfy ${answer.source ?? 'the schema'}`), answer.error);
  };
}
