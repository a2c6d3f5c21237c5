import { dataAt } from './classes';
import { isObject } from './kinds';

/** Whether `await` would call `value.then`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  try {
    return isObject(value) && typeof (value as { readonly then?: unknown }).then === 'function';
  } catch {
    // A strict proxy refuses unknown keys, and must still pass through a contract.
    return false;
  }
}

/**
 * A promise of any realm, or of a polyfill that has taken the place of `Promise`. It runs no getter of the value.
 * A subclass of `Promise` does not count, since some start their work only when `then` is called.
 */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  const maker = dataAt(value, 'then') && dataAt(value, 'constructor');
  if (maker === Promise) return true;
  return dataAt(maker, 'name') === 'Promise' && dataAt(value, Symbol.toStringTag) === 'Promise';
}

/** Keeps a promise that nobody will wait for from becoming an unhandled rejection. */
export function abandon(value: unknown): void {
  if (isNativePromise(value)) value.catch(() => undefined);
}
