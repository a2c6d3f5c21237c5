import { isPlainObject } from '#values/kinds';
import type { Reject } from '../base/errors/usage-error';
import { SAMPLED } from '../base/keys';
import type { Call, GuardDefinition } from '../base/types/guard';
import type { Schema } from '../base/types/schema';
import { factsOf } from '../facts/facts';
import { checkSchema, type SchemaUse } from '../schemas/check';
import { refuseForeignSchema } from '../schemas/foreign';
import { definitionOf } from '../schemas/guard-definition';
import { checksResult, parsesArguments } from '../schemas/schema-guards';
import { isSchema } from '../schemas/validate';
import { checkPredicate, refuseBareValue } from './misuse/conditions';

export interface Condition {
  readonly label: string | undefined;
  readonly source: string;
  readonly schemas: readonly Schema[];
  /** A condition has one of `guard` and `test`. */
  readonly guard: GuardDefinition | undefined;
  readonly test: ((subject: unknown) => unknown) | undefined;
  /** The test for a call that can wait, where that is another. */
  readonly asyncTest?: (subject: unknown) => unknown;
  /** The share of its occasions on which it runs, if not on all. */
  readonly sampled?: number | undefined;
}

export type Clause = 'requires' | 'ensures' | 'invariants' | 'rules';

const ABOUT_THE_OBJECT: SchemaUse<undefined> = {
  accept: () => true,
  secret: () => false,
  message: '',
  error: { category: 'system' },
};

export function assertion(test: (subject: unknown) => unknown, label?: string): Condition {
  const { share, predicate = test } = (Reflect.get(test, SAMPLED) ?? {}) as { share?: number; predicate?: object };
  return { label, source: factsOf(predicate).text, schemas: [], guard: undefined, test, sampled: share };
}

function schemaAssertion(schema: Schema, clause: Clause, label: string | undefined): Condition {
  const testing = (async: boolean) => (subject: unknown) =>
    checkSchema(schema, clause === 'rules' ? subject : (subject as Call).self, async, ABOUT_THE_OBJECT, undefined);
  return {
    label,
    source: 'schema',
    schemas: [schema],
    guard: undefined,
    test: testing(false),
    asyncTest: testing(true),
  };
}

function readCondition(value: unknown, label: string | undefined, clause: Clause, reject: Reject): Condition {
  refuseForeignSchema(value, reject);
  const which = label === undefined ? `a condition in ${clause}` : `'${label}' in ${clause}`;
  const takesGuards = clause === 'requires' || clause === 'ensures';
  if (isSchema(value) && !takesGuards) return schemaAssertion(value, clause, label);

  const guard = definitionOf(
    isSchema(value) ? (clause === 'requires' ? parsesArguments([value]) : checksResult(value, false)) : value,
  );
  if (guard !== undefined) {
    if (!takesGuards || (guard.clause ?? clause) !== clause) {
      reject(`${guard.name} belongs in ${guard.clause ?? 'requires or ensures'}, not in ${clause}.`);
    }
    if (guard.name === 'guard') refuseBareValue(guard.source ?? '', clause, which, reject);
    return {
      label,
      source: factsOf(guard.source ?? guard.name).text,
      schemas: guard.schemas ?? [],
      guard,
      test: undefined,
    };
  }
  checkPredicate(value, clause, which, reject);
  const condition = assertion(value as (subject: unknown) => unknown, label);
  refuseBareValue(condition.source, clause, which, reject);
  return condition;
}

export function readClause(clauseValue: unknown, clause: Clause, reject: Reject): Condition[] {
  // Spreading turns the holes of an array into undefined, which is then refused.
  const items: unknown[] = Array.isArray(clauseValue) ? [...(clauseValue as unknown[])] : [clauseValue];
  return items.flatMap((item) => {
    refuseForeignSchema(item, reject);
    const labelled = isPlainObject(item) && !isSchema(item) && definitionOf(item) === undefined;
    if (!labelled) return [readCondition(item, undefined, clause, reject)];
    return Reflect.ownKeys(item).map((key) => readCondition(Reflect.get(item, key), String(key), clause, reject));
  });
}
