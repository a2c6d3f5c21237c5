import { ContractUsageError } from 'proviso';
import { isPlainObject } from '#values/kinds';
import { kindOf } from '#values/text';
import { Invalid, isVerified, requireVerified, Valid, type Verified } from './verified';

type Parts = readonly Verified<unknown>[] | readonly [] | { readonly [name: string]: Verified<unknown> };
type ValueOf<Part> = Part extends Valid<infer T> ? T : never;

/**
 * Joins an array or an object of `Verified` into one. Its `Invalid` has the issues of every part, each under the
 * part's index or name.
 *
 * @example
 * const order = all({ quantity: verifyQuantity(0), email: verifyEmail(email) });
 */
export function all<P extends Parts>(parts: P): Verified<{ -readonly [Key in keyof P]: ValueOf<P[Key]> }>;
export function all(parts: unknown): Verified<unknown> {
  const entries = entriesOf(parts).map(
    ([key, part]) => [key, requireVerified(part, `The part ${JSON.stringify(key)} given to all`)] as const,
  );
  const contents = entries.map(([key, part]) => [key, part.valid ? part.value : part.input] as const);
  const whole = Array.isArray(parts) ? contents.map(([, content]) => content) : Object.fromEntries(contents);

  const refused = entries.flatMap(([key, part]) => (part.valid ? [] : [{ key, part }]));
  if (refused.length === 0) return new Valid(whole);
  const issues = refused.flatMap(({ key, part }) =>
    part.issues.map(({ path, message }) => ({ path: [key, ...path], message })),
  );
  return new Invalid(whole, issues, refused.find(({ part }) => part.error)?.part.error);
}

function entriesOf(parts: unknown): [string | number, unknown][] {
  if (Array.isArray(parts)) return [...parts.entries()];
  if (!isPlainObject(parts)) {
    const kind = isVerified(parts) ? 'a single Verified' : kindOf(parts);
    throw new ContractUsageError(`all needs an array or a plain object of Verified values, but got ${kind}.`);
  }
  if (Object.getOwnPropertySymbols(parts).length > 0) {
    throw new ContractUsageError('A part given to all is named by a symbol, which no path can hold. Use a string.');
  }
  return Object.entries(parts);
}
