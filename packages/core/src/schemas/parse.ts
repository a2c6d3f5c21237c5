import { isObject } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import type { Issue } from '../errors/issue';
import { ContractUsageError } from '../errors/usage-error';
import { optional } from '../report/optional-parts';
import type { OutputOf, Schema, VendorResult } from '../types/schema';
import { plainIssues } from './issues';
import { TOO_DEEP } from './too-deep';
import { toStandard, zodValidator, type Answer, type Validator } from './zod';

export type Parsed<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: Issue[] };

/** Whether `value` is a Standard Schema. Some, such as ArkType's, are functions too. */
export function isSchema(value: unknown): value is Schema {
  return isObject(value) && typeof (value as Partial<Schema>)['~standard']?.validate === 'function';
}

const validators = new WeakMap<Schema, Validator>();

/** `undefined` means that the schema needs to be awaited, and may not. */
export function validate(schema: Schema, value: unknown, async: boolean): ReturnType<Validator> {
  let validator = validators.get(schema);
  if (validator === undefined) {
    const standard = schema['~standard'];
    // No answer at all is for `passed` to refuse, and must not be taken for the need to wait.
    validator = zodValidator(schema) ?? ((input) => standard.validate(input) ?? {});
    validators.set(schema, validator);
  }
  const failed = (error: unknown): Answer => {
    if (optional.isTooDeep?.(error, value)) return TOO_DEEP;
    throw error;
  };
  let result;
  try {
    result = validator(value, async);
  } catch (error) {
    return failed(error);
  }
  if (!isThenable(result)) return result;
  if (async) return Promise.resolve(result).catch(failed);
  abandon(result);
  return undefined;
}

/** Throws where a result says neither yes nor no. */
export function passed(result: VendorResult<unknown>): result is { readonly value: unknown } {
  if (isObject(result) && (result.issues || 'value' in result)) return !result.issues;
  throw new ContractUsageError('A schema answered with neither a value nor issues, as a Standard Schema must.');
}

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
