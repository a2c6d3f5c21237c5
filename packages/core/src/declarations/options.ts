import { flawInPlainOptions } from '#values/options';
import { definitionOf } from '../guards/define-guard';
import { optional } from '../report/optional-parts';
import { isSchema } from '../schemas/parse';
import type { ErrorClass, InvariantOptions } from '../types/options';
import { assertion, readClause, type Condition, type Reject } from './condition';

/** One `@contract`. */
export interface Declaration {
  readonly requires: readonly Condition[];
  readonly old: Condition | undefined;
  readonly ensures: readonly Condition[];
  readonly invariants: readonly Condition[];
  readonly rescue: Condition | undefined;
  readonly throws: readonly ErrorClass[] | undefined;
  readonly layer: string | undefined;
  readonly async: boolean;
}

/** One `@invariant` on a class. */
export interface InvariantDeclaration extends InvariantOptions {
  readonly rules: readonly Condition[];
}

type Expectation = readonly [description: string, fits: (value: unknown) => boolean];

const oneOf =
  (...values: unknown[]): Expectation[1] =>
  (value) =>
    value === undefined || values.includes(value);
const isErrorClass = (value: unknown): boolean => typeof value === 'function' && value.prototype !== undefined;

const CLAUSE: Expectation = ['a clause', () => true];
const FLAG: Expectation = ['true or false', oneOf(true, false)];
const FUNCTION: Expectation = ['a function', (value) => typeof value === 'function'];
const isKey = (value: unknown): boolean => typeof value === 'string' || typeof value === 'symbol';
const TEXT: Expectation = ['a string', (value) => value === undefined || typeof value === 'string'];

const CONTRACT: Record<string, Expectation> = {
  requires: CLAUSE,
  old: FUNCTION,
  ensures: CLAUSE,
  invariants: CLAUSE,
  throws: ['an error class or an array of them', (value) => [value].flat().every(isErrorClass)],
  layer: TEXT,
  async: FLAG,
  rescue: FUNCTION,
};

const OPTIONS = {
  contract: { ...CONTRACT, accessor: ["'get' or 'set'", oneOf('get', 'set')] },
  withContract: { ...CONTRACT, name: TEXT },
  method: { ...CONTRACT, optional: FLAG },
  invariant: {
    watch: ["'fields', 'deep' or 'calls'", oneOf('fields', 'deep', 'calls')],
    lazy: FLAG,
    rollback: FLAG,
    except: [
      'an array of method names',
      (value) => value === undefined || (Array.isArray(value) && value.every(isKey)),
    ],
  },
} satisfies Record<string, Record<string, Expectation>>;

function checked(options: unknown, expected: Record<string, Expectation>, reject: Reject): Record<string, unknown> {
  if (isSchema(options) || definitionOf(options)) reject('a condition needs a clause, as in { requires: … }.');
  const flaw = flawInPlainOptions(options, Object.keys(expected));
  if (flaw !== undefined) reject(flaw);
  for (const [key, value] of Object.entries(options as object)) {
    const [description, fits] = expected[key]!;
    if (!fits(value)) reject(`${key} must be ${description}.`);
  }
  return options as Record<string, unknown>;
}

export function readContract(
  given: unknown,
  user: 'contract' | 'withContract' | 'method',
  reject: Reject,
): Declaration {
  const options = checked(given, OPTIONS[user], reject);
  const clause = (name: 'requires' | 'ensures' | 'invariants'): Condition[] =>
    name in options ? readClause(options[name], name, reject) : [];
  const [requires, ensures] = [clause('requires'), clause('ensures')];
  // It compiles, and everything differs from undefined.
  if (!('old' in options) && ensures.some(({ source }) => optional.differsFromOld?.(source))) {
    reject('ensures compares with old, but there is no old beside it. Add one, as in old: ({ self }) => self.total.');
  }
  return {
    requires,
    old: 'old' in options ? assertion(options.old as (call: unknown) => unknown) : undefined,
    ensures,
    invariants: clause('invariants'),
    rescue: 'rescue' in options ? assertion(options.rescue as (call: unknown) => unknown) : undefined,
    throws: 'throws' in options ? ([options.throws].flat() as ErrorClass[]) : undefined,
    layer: options.layer as string | undefined,
    async: options.async === true,
  };
}

/** `given` is the argument list, since `@invariant()` is bare and `@invariant(undefined)` is a mistake. */
export function readInvariant(given: readonly unknown[], reject: Reject): InvariantDeclaration {
  const [rules, options = {}] = given;
  const settings = checked(options, OPTIONS.invariant, reject) as InvariantOptions;
  return { rules: given.length === 0 ? [] : readClause(rules, 'rules', reject), ...settings };
}

/** A guard and a rescue are behaviour, which `PROVISO_MODE=off` must not take away. */
export function survivesErasure({ requires, ensures, rescue }: Declaration): boolean {
  return rescue !== undefined || [...requires, ...ensures].some((condition) => condition.guard !== undefined);
}
