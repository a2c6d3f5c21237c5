import { isObject } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import { ContractUsageError } from '../base/errors/usage-error';
import type { Schema, VendorResult } from '../base/types/schema';
import { isTooDeep, TOO_DEEP } from './too-deep';
import { zodValidator, type Answer, type Validator } from './zod';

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
    if (isTooDeep(error, value)) return TOO_DEEP;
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
