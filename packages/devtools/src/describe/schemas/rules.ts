import { code, text, value } from '../markdown';
import { notShown } from './shape';

// The wording of the rules that vendors share.

export const atLeast = (bound: unknown, inclusive = true): string =>
  `${inclusive ? 'at least' : 'greater than'} ${value(bound)}`;

export const atMost = (bound: unknown, inclusive = true): string =>
  `${inclusive ? 'at most' : 'less than'} ${value(bound)}`;

export const matches = (pattern: unknown): string => `matches ${code(String(pattern))}`;
export const multipleOf = (step: unknown): string => `a multiple of ${value(step)}`;

/** `starts_with` and `startsWith` as "starts with". */
export const words = (name: string): string => text(name.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase());

export function format(name: string, settings: object, keys: readonly string[]): string {
  const given = Object.entries(settings).filter(([key, it]) => keys.includes(key) && (it || it === 0));
  const listed = given.map(([key, it]) => `${key} ${value(it)}`).join(', ');
  return `in the format ${code(name)}${listed && ` (${listed})`}`;
}

export function customCheck(predicate: unknown, message?: unknown): string {
  const said = typeof message === 'string' ? ` (“${text(message)}”)` : '';
  return (typeof predicate === 'function' ? `passes ${code(String(predicate))}` : notShown('a custom check')) + said;
}

export const transformed = (change: unknown): string =>
  typeof change === 'function' ? `changed by ${code(String(change))}` : notShown('a transformation');

export const described = (description: unknown): string | undefined =>
  typeof description === 'string' ? `described as “${text(description)}”` : undefined;

/** Zod hides whether it was given a value or a function. A fresh id or the time must not pass for a constant. */
export function constantFrom(read: () => unknown): string {
  try {
    const first = read();
    const isNow = typeof first !== 'bigint' && Math.abs(new Date(first as number).getTime() - Date.now()) < 60_000;
    if (!isNow && value(first) === value(read())) return value(first);
  } catch {
    // It needs the input, or a request, to work on.
  }
  return 'a computed value';
}

export const defaultsTo = (constant: string): string => `defaults to ${constant}`;
export const fallsBackTo = (constant: string): string => `anything invalid is accepted and becomes ${constant}`;
