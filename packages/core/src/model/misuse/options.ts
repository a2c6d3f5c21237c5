import { flawInPlainOptions } from '#values/options';
import type { Reject } from '../../base/errors/usage-error';
import { definitionOf } from '../../schemas/guard-definition';
import { isSchema } from '../../schemas/validate';

type Expectation = readonly [description: string, fits: (value: unknown) => boolean];

const oneOf =
  (...values: unknown[]): Expectation[1] =>
  (value) =>
    value === undefined || values.includes(value);
const isClassLike = (value: unknown): boolean => typeof value === 'function' && value.prototype !== undefined;

const CLAUSE: Expectation = ['a clause', () => true];
const FLAG: Expectation = ['true or false', oneOf(true, false)];
const FUNCTION: Expectation = ['a function', (value) => typeof value === 'function'];
const isKey = (value: unknown): boolean => typeof value === 'string' || typeof value === 'symbol';
const TEXT: Expectation = ['a string', (value) => value === undefined || typeof value === 'string'];

function isRollback(value: unknown): boolean {
  if (typeof value !== 'object') return FLAG[1](value);
  const isList = (list: unknown): boolean =>
    list === undefined || (Array.isArray(list) && [...list].every(isClassLike));
  return !flawInPlainOptions(value, ['include', 'exclude']) && Object.values(value!).every(isList);
}

const CONTRACT: Record<string, Expectation> = {
  requires: CLAUSE,
  old: FUNCTION,
  ensures: CLAUSE,
  invariants: CLAUSE,
  throws: ['an error class or an array of them', (value) => [value].flat().every(isClassLike)],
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
    rollback: ['true, false, or an object with the arrays of classes include and exclude', isRollback],
    serial: FLAG,
    except: [
      'an array of method names',
      (value) => value === undefined || (Array.isArray(value) && value.every(isKey)),
    ],
  },
} satisfies Record<string, Record<string, Expectation>>;

export function checkOptions(options: unknown, user: keyof typeof OPTIONS, reject: Reject): void {
  const expected: Record<string, Expectation> = OPTIONS[user];
  if (isSchema(options) || definitionOf(options)) reject('a condition needs a clause, as in { requires: … }.');
  const flaw = flawInPlainOptions(options, Object.keys(expected));
  if (flaw !== undefined) reject(flaw);
  for (const [key, value] of Object.entries(options as object)) {
    const [description, fits] = expected[key]!;
    if (!fits(value)) reject(`${key} must be ${description}.`);
  }
}

/** Refuses the options that the kinds of member which a contract stands on cannot have. */
export function refuseMisplaced(options: object, kinds: readonly string[], reject: Reject): void {
  const { async, rescue, accessor } = options as Record<string, unknown>;
  if (async && kinds.includes('setter')) reject('a setter cannot be async.');
  if (!kinds.includes('constructor')) return;
  if (async) reject('a constructor cannot be async.');
  if (rescue) reject('a constructor that fails leaves no object to rescue.');
  if (accessor !== undefined) reject('a class is no accessor.');
}
