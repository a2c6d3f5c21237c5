import { isThenable } from '#values/promises';
import type { Issue } from '../base/errors/issue';
import { ContractUsageError } from '../base/errors/usage-error';
import type { OutputOf, Schema } from '../base/types/schema';
import { plainIssues } from '../schemas/issues';
import { passed, validate } from '../schemas/validate';
import { toStandard, type Answer } from '../schemas/zod';

export type Parsed<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: Issue[] };

/**
 * Parses a value as contracts do, with plain issues whose secrets are masked.
 * An async schema is a usage error unless `async` is set.
 *
 * @example const parsed = parse(Port, text, { async: false });
 */
export function parse<S extends Schema>(schema: S, value: unknown, options: { async: false }): Parsed<OutputOf<S>>;
export function parse<S extends Schema>(
  schema: S,
  value: unknown,
  options: { async: boolean },
): Parsed<OutputOf<S>> | Promise<Parsed<OutputOf<S>>>;
export function parse(schema: Schema, value: unknown, options: { async: boolean }): unknown {
  const result = validate(schema, value, options.async);
  if (result === undefined) throw new ContractUsageError('This schema is async, but must be synchronous here.');
  const plain = (answer: Answer): Parsed<unknown> => {
    const settled = toStandard(schema, answer);
    return passed(settled) ? { value: settled.value } : { issues: plainIssues(settled.issues, value, false) };
  };
  return isThenable(result) ? Promise.resolve(result).then(plain) : plain(result);
}
