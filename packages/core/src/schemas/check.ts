import { isThenable } from '#values/promises';
import { ContractError, type ContractErrorOptions } from '../base/errors/contract-error';
import { withoutStack } from '../base/errors/stack';
import type { Verdict } from '../base/types/guard';
import type { Schema, VendorResult } from '../base/types/schema';
import { plainIssues } from './issues';
import { passed, validate } from './validate';
import { toStandard, type Answer } from './zod';

/** What a condition does with a schema's answer. */
export interface SchemaUse<Context> {
  accept(parsed: unknown, context: Context): Verdict | Promise<Verdict>;
  /** Whether the value as a whole is a secret. */
  secret(context: Context): boolean;
  readonly message: string;
  readonly error: ContractErrorOptions;
}

export interface ParsedAhead {
  /**
   * What the fast path has parsed in the step that the engine now takes again, in order. A huge input is then not
   * parsed twice, nor a default made twice.
   */
  parsedAhead: Answer[] | undefined;
}

function settle<C>(
  result: VendorResult<unknown>,
  value: unknown,
  use: SchemaUse<C>,
  context: C,
): Verdict | Promise<Verdict> {
  if (passed(result)) return use.accept(result.value, context);
  const issues = plainIssues(result.issues, value, use.secret(context));
  return Object.assign(
    withoutStack(() => new ContractError(use.message, use.error)),
    { issues },
  );
}

/** The verdict of a schema on a value. */
export function checkSchema<Context>(
  schema: Schema,
  value: unknown,
  async: boolean,
  use: SchemaUse<Context>,
  context: Context,
): Verdict | Promise<Verdict> {
  const result = (context as ParsedAhead | undefined)?.parsedAhead?.shift() ?? validate(schema, value, async);
  // A promise where none may be is the engine's to explain, since it knows the method.
  if (result === undefined) return Promise.resolve(false);
  if (!isThenable(result)) return settle(toStandard(schema, result), value, use, context);
  return Promise.resolve(result).then((settled) => settle(toStandard(schema, settled), value, use, context));
}
