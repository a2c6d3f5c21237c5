import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import type { Guard } from '../base/types/guard';
import type { OutputOf, Schema } from '../base/types/schema';
import { refuseForeignSchema } from '../schemas/foreign';
import { parsesArguments } from '../schemas/schema-guards';
import { isSchema } from '../schemas/validate';
import { guardFactory } from './guard-factory';

/**
 * A guard that parses each argument with its schema. Later conditions and the body get the parsed values.
 *
 * @example requires: validates(z.uuid(), z.number().positive())
 */
export function validates<Schemas extends readonly [Schema, ...Schema[]]>(
  ...schemas: Schemas
): Guard<unknown, { readonly args: { [Index in keyof Schemas]: OutputOf<Schemas[Index]> } }> {
  const bad = schemas.length === 0 ? 0 : schemas.findIndex((schema) => !isSchema(schema));
  refuseForeignSchema(schemas[bad], (problem) => {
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
