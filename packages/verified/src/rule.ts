import { ContractUsageError, type ContractError, type Issue, type Verdict } from 'proviso';
import { isSchema, isThrownVerdict, parse, readVerdict } from 'proviso/extend';
import { expectFunction } from '#usage';
import { sourceOf } from '#values/classes';
import { isPlainObject } from '#values/kinds';
import { clip, kindOf } from '#values/text';
import { asWritten } from '#values/written-source';

/** One predicate, or an object of `label: predicate`. */
export type Predicates<T> =
  (((value: T) => Verdict) & { readonly '~standard'?: never }) | { readonly [label: string]: (value: T) => Verdict };

export interface Refusal {
  readonly refused: true;
  /** What the schema found. The other fields are about a predicate. */
  readonly issues?: readonly Issue[];
  readonly label?: string;
  readonly source?: string;
  readonly error?: ContractError;
}

export type Check = (input: unknown) => Refusal | { readonly refused: false; readonly value: unknown };

interface Condition {
  readonly label: string | undefined;
  readonly predicate: (value: unknown) => unknown;
}

/** Turns a schema or predicates into one function. `owner` names the call that was given them. */
export function compileRule(rule: unknown, owner: string): Check {
  if (isSchema(rule)) {
    return (input) => {
      const parsed = parse(rule, input, { async: false });
      return parsed.issues ? { refused: true, issues: parsed.issues } : { refused: false, value: parsed.value };
    };
  }
  const conditions = readConditions(rule, owner);
  const subject = `A predicate of ${owner}`;
  return (input) => {
    for (const { label, predicate } of conditions) {
      const verdict = ask(predicate, input, subject);
      if (verdict === true) continue;
      return { refused: true, label, source: shortSource(predicate), error: verdict === false ? undefined : verdict };
    }
    return { refused: false, value: input };
  };
}

/** The complaints of a refusal, never none. `unexplained` speaks for a predicate that has no words of its own. */
export function issuesOf({ issues, error, label }: Refusal, unexplained: string): readonly Issue[] {
  return issues?.length ? issues : [{ path: [], message: error?.message || label || unexplained }];
}

function readConditions(rule: unknown, owner: string): Condition[] {
  if (typeof rule === 'function') return [{ label: undefined, predicate: rule as Condition['predicate'] }];
  // The spread keeps symbols, but not what is hidden, such as the tag of a module.
  const keys = isPlainObject(rule) ? Reflect.ownKeys({ ...rule }) : [];
  if (keys.length === 0) {
    const kind = isPlainObject(rule) ? 'an empty object' : kindOf(rule);
    throw new ContractUsageError(
      `${owner} needs a predicate, an object of labelled predicates or a schema, but got ${kind}.`,
    );
  }
  return keys.map((key) => {
    const label = String(key);
    const predicate: unknown = Reflect.get(rule as object, key);
    const subject = `The rule ${JSON.stringify(label)} of ${owner}`;
    if (isSchema(predicate)) {
      throw new ContractUsageError(`${subject} is a schema. Pass a schema by itself, without a label.`);
    }
    expectFunction(subject, predicate);
    return { label, predicate };
  });
}

function ask(predicate: Condition['predicate'], input: unknown, subject: string): ContractError | boolean {
  let answer: unknown;
  try {
    answer = predicate(input);
  } catch (error) {
    if (isThrownVerdict(error)) return error;
    throw error;
  }
  return readVerdict(answer, subject);
}

const SOURCE_LENGTH = 200;

function shortSource(predicate: Condition['predicate']): string {
  const text = asWritten(sourceOf(predicate)).replace(/\s+/g, ' ');
  return text.includes('[native code]') ? predicate.name : clip(text, SOURCE_LENGTH);
}
