import { isObject } from '#values/kinds';
import type { Reject } from '../base/errors/usage-error';
import { factsOf } from '../facts/facts';
import { isSchema } from './validate';

/** A schema that is no Standard Schema would be taken for a predicate, or for an object of labelled ones. */
export function refuseForeignSchema(value: unknown, reject: Reject): void {
  if (!isObject(value) || isSchema(value)) return;
  if ('ast' in value && 'pipe' in value) {
    reject(
      'an Effect schema must be a Standard Schema. Wrap it in Schema.standardSchemaV1, or in Schema.toStandardSchemaV1 from Effect 4 on.',
    );
  }
  const { type, properties } = value as { type?: unknown; properties?: unknown };
  if (
    typeof value !== 'function' &&
    typeof type === 'string' &&
    (isObject(properties) || Symbol.for('TypeBox.Kind') in value)
  ) {
    reject(
      'a JSON Schema cannot check a value by itself. Use a Standard Schema, or a predicate that calls your validator.',
    );
  }
  if (typeof value === 'function' && factsOf(value).hasClassSyntax) {
    reject(
      `the class ${value.name} is no condition. Write a predicate, such as ({ input }) => input instanceof ${value.name}.`,
    );
  }
}
