import { flawInPlainOptions } from '#values/options';
import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import type { Guard } from '../base/types/guard';
import type { OutputOf, Schema } from '../base/types/schema';
import { refuseForeignSchema } from '../schemas/foreign';
import { checksResult } from '../schemas/schema-guards';
import { isSchema } from '../schemas/validate';
import { guardFactory } from './guard-factory';

/**
 * A guard that checks the result with a schema. The caller gets the original result, or with `{ parse: true }` the
 * parsed one, so that undeclared fields are stripped.
 *
 * @example ensures: returns(PublicUser, { parse: true })
 */
export function returns<S extends Schema, Parse extends boolean = false>(
  schema: S,
  options?: { readonly parse?: Parse },
): Guard<unknown, NoInfer<Parse> extends false ? { readonly checks: S } : { readonly result: OutputOf<S> }>;
export function returns(schema: Schema, options: { readonly parse?: boolean } = {}): unknown {
  refuseForeignSchema(schema, (problem) => {
    throw misuse(`returns: ${problem}`, returns);
  });
  if (!isSchema(schema)) throw misuse(`returns takes a schema, but got ${kindOf(schema)}.`, returns);
  const flaw = flawInPlainOptions(options, ['parse']);
  if (flaw !== undefined) throw misuse(`returns: ${flaw}`, returns);
  const { parse = false } = options;
  if (typeof parse !== 'boolean') throw misuse('returns: parse must be true or false.', returns);
  return checksResult(schema, parse);
}

guardFactory(returns);
