import { flawInPlainOptions } from '#values/options';
import { kindOf } from '#values/text';
import { misuse } from '../errors/stack';
import { mayBeSecret } from '../report/optional-parts';
import { checkSchema, type SchemaUse } from '../schemas/check';
import { isSchema } from '../schemas/parse';
import type { CompletedCall, Guard, GuardContext } from '../types/guard';
import type { OutputOf, Schema } from '../types/schema';
import { guardFactory, PARSES, sealGuard } from './define-guard';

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
  if (!isSchema(schema)) throw misuse(`returns takes a schema, but got ${kindOf(schema)}.`, returns);
  const flaw = flawInPlainOptions(options, ['parse']);
  if (flaw !== undefined) throw misuse(`returns: ${flaw}`, returns);
  const { parse = false } = options;
  if (typeof parse !== 'boolean') throw misuse('returns: parse must be true or false.', returns);
  const use: SchemaUse<GuardContext> = {
    accept(parsed, context) {
      if (parse) context.replaceResult(parsed);
      return true;
    },
    secret: (context) => mayBeSecret(context.contractName.split('.').pop()),
    message: 'The result is invalid',
    error: { code: 'OUTPUT_VALIDATION_FAILED', category: 'system' },
  };
  return sealGuard<CompletedCall>({
    name: 'returns',
    source: parse ? 'returns(schema, { parse: true })' : 'returns(schema)',
    clause: 'ensures',
    schemas: [schema],
    details: { parse },
    ...{ [PARSES]: parse ? 'result' : 'nothing' },
    check: ({ result }, context) => checkSchema(schema, result, context.async, use, context),
  });
}

guardFactory(returns);
