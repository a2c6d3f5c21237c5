import { kindOf } from '#values/text';
import { misuse } from '../errors/stack';
import { optional } from '../report/optional-parts';
import { MASKED } from '../report/secrets';
import { checkSchema, type SchemaUse } from '../schemas/check';
import { isSchema } from '../schemas/parse';
import type { Guard, GuardContext, Verdict } from '../types/guard';
import type { OutputOf, Schema } from '../types/schema';
import { guardFactory, PARSES, sealGuard } from './define-guard';

type Check = (context: GuardContext) => Verdict | Promise<Verdict>;

function argumentCheck(schema: Schema, index: number, several: boolean, next: Check): Check {
  const use: SchemaUse<GuardContext> = {
    accept(parsed, context) {
      const { args } = context.call;
      if (!Object.is(parsed, args[index])) {
        const replaced = [...args];
        replaced[index] = parsed;
        context.replaceArgs(replaced);
      }
      return next(context);
    },
    secret: (context) => optional.maskedArgs === undefined || context.maskedArgs()[index] === MASKED,
    message: several ? `Argument ${index + 1} is invalid` : 'The input is invalid',
    error: { code: 'VALIDATION_FAILED', category: 'validation', ...(several && { details: { argument: index } }) },
  };
  return (context) => checkSchema(schema, context.call.args[index], context.async, use, context);
}

/**
 * A guard that parses each argument with its schema. Later conditions and the body get the parsed values.
 *
 * @example requires: validates(z.uuid(), z.number().positive())
 */
export function validates<Schemas extends readonly [Schema, ...Schema[]]>(
  ...schemas: Schemas
): Guard<unknown, { readonly args: { [Index in keyof Schemas]: OutputOf<Schemas[Index]> } }> {
  const bad = schemas.length === 0 ? 0 : schemas.findIndex((schema) => !isSchema(schema));
  if (bad !== -1) {
    throw misuse(
      `validates takes a schema for each argument, but number ${bad + 1} is ${kindOf(schemas[bad])}.`,
      validates,
    );
  }
  const check = schemas.reduceRight<Check>(
    (next, schema, index) => argumentCheck(schema, index, schemas.length > 1, next),
    () => true,
  );
  return sealGuard({
    name: 'validates',
    source: `validates(${schemas.map(() => 'schema').join(', ')})`,
    clause: 'requires',
    schemas,
    ...{ [PARSES]: 'args' },
    check: (_, context) => check(context),
  }) as never;
}

guardFactory(validates);
