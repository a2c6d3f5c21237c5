import { ContractUsageError } from 'proviso';
import { isThenable } from 'proviso/extend';

/** Names a value without quoting it, since it may be a secret. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (isThenable(value)) return 'a promise';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function requireFunction(value: unknown, subject: string): (argument?: unknown) => unknown {
  if (typeof value === 'function') return value as (argument?: unknown) => unknown;
  throw new ContractUsageError(`${subject} must be a function, but is ${kindOf(value)}.`);
}
