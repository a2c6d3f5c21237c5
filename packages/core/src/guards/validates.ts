import { kindOf } from '#values/text';
import { misuse } from '../errors/stack';
import { optional } from '../report/optional-parts';
import { isSchema } from '../schemas/parse';
import type { Guard } from '../types/guard';
import type { OutputOf, Schema } from '../types/schema';
import { guardFactory } from './define-guard';
import { parsesArguments } from './schema-guards';

/**
 * A guard that parses each argument with its schema. Later conditions and the body get the parsed values.
 *
 * @example requires: validates(z.uuid(), z.number().positive())
 */
export function validates<Schemas extends readonly [Schema, ...Schema[]]>(
  ...schemas: Schemas
): Guard<unknown, { readonly args: { [Index in keyof Schemas]: OutputOf<Schemas[Index]> } }> {
  const bad = schemas.length === 0 ? 0 : schemas.findIndex((schema) => !isSchema(schema));
  optional.refuseForeignSchema?.(schemas[bad], (problem) => {
    throw misuse(`validates: ${problem}`, validates);
  });
  if (bad !== -1) {
    throw misuse(
      `validates takes a schema for each argument, but number ${bad + 1} is ${kindOf(schemas[bad])}.`,
      validates,
    );
  }
  return parsesArguments(schemas) as never;
}

guardFactory(validates);
