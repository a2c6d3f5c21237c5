import { randomInt } from 'node:crypto';
import { inspect } from 'node:util';
import { ContractUsageError } from 'proviso';
import type { AuthContext } from 'proviso/conditions';
import { expectCount } from '#usage';
import { isPlainObject } from '#values/kinds';
import { flawInPlainOptions } from '#values/options';

/** The options, checked and with their defaults. */
export interface Settings {
  readonly seed: number;
  readonly runs: number;
  readonly maxCalls: number;
  readonly auth: AuthContext | undefined;
  readonly create: readonly unknown[] | (() => unknown) | undefined;
  readonly args: unknown;
  readonly skip: readonly PropertyKey[];
  readonly only: readonly (string | symbol)[] | undefined;
  readonly timeoutMs: number;
  readonly concurrency: number;
  readonly model: ((...args: unknown[]) => unknown) | undefined;
}

const FOR_FUNCTIONS = ['args', 'auth', 'concurrency', 'runs', 'seed', 'timeoutMs'].sort();
const FOR_CLASSES = [...FOR_FUNCTIONS, 'create', 'maxCalls', 'model', 'only', 'skip'].sort();

export function misuse(name: string, problem: string): ContractUsageError {
  return new ContractUsageError(`checkContracts(${name}): ${problem}`);
}

export const show = (value: unknown): string => inspect(value, { depth: -1, breakLength: Infinity });

export function readSettings(name: string, isClass: boolean, given: unknown): Settings {
  const flaw = flawInPlainOptions(given, isClass ? FOR_CLASSES : FOR_FUNCTIONS);
  if (flaw !== undefined) throw misuse(name, flaw);
  const options = given as Readonly<Record<string, unknown>>;

  const read = <T>(key: string, fallback: T, expected: string, fits: (value: unknown) => boolean): T => {
    const value = options[key];
    if (value === undefined) return fallback;
    if (fits(value)) return value as T;
    throw misuse(name, `${key} must be ${expected}, but is ${show(value)}.`);
  };
  const count = (key: string, fallback: number): number => {
    const { [key]: value = fallback } = options;
    expectCount(`checkContracts(${name}): ${key}`, value);
    return value;
  };

  const concurrency = count('concurrency', 1);
  const maxCalls = count('maxCalls', isClass ? 40 : concurrency);
  if (concurrency > 1 && maxCalls === 1) throw misuse(name, 'calls cannot overlap while maxCalls is 1. Raise it.');

  return {
    concurrency,
    timeoutMs: read(
      'timeoutMs',
      2000,
      'a number of milliseconds from 1 to 2147483647',
      (value) => typeof value === 'number' && value >= 1 && value < 2 ** 31,
    ),
    only: read(
      'only',
      undefined,
      'an array of at least one member name',
      (value) =>
        Array.isArray(value) && value.length > 0 && value.every((key) => ['string', 'symbol'].includes(typeof key)),
    ),
    model: read(
      'model',
      undefined,
      'a function that builds the twin, such as () => new Twin()',
      (value) => typeof value === 'function' && !/^class\b/.test(String(value)),
    ),
    seed: read('seed', randomInt(2 ** 31), 'a whole number', Number.isSafeInteger),
    runs: count('runs', isClass ? 200 : 1000),
    maxCalls,
    auth: read(
      'auth',
      undefined,
      'an object such as { user: { id, roles } }',
      (value) => Object(value) === value && 'user' in Object(value),
    ),
    create: read(
      'create',
      undefined,
      'an array with a source for each parameter, or a function that builds the object',
      (value) => Array.isArray(value) || (typeof value === 'function' && !('~standard' in value)),
    ),
    args: isClass
      ? read('args', {}, 'an object with an array of sources for each method', isPlainObject)
      : options.args,
    skip: read('skip', [], 'an array of member names', Array.isArray),
  };
}
