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

const builtIn: unknown = Object.getPrototypeOf((async () => {})());

type Next = (outcome: unknown) => unknown;

async function awaiting(thenable: object, fulfilled: Next, rejected: Next): Promise<unknown> {
  let value: unknown;
  try {
    value = await (thenable as PromiseLike<unknown>);
  } catch (error) {
    return rejected(error);
  }
  return fulfilled(value);
}

/**
 * Like `then`, but always in the async context of its caller. A polyfill of `Promise` runs all callbacks from one
 * queue, where a call would go on under the identity of whoever started that queue. `await` does not use the queue.
 */
export function whenSettled(thenable: object, fulfilled: Next, rejected: Next): Promise<unknown> {
  if (Promise.prototype === builtIn) return Promise.resolve(thenable).then(fulfilled, rejected);
  return Promise.resolve(awaiting(thenable, fulfilled, rejected));
}

/** Keeps a promise that nobody will wait for from becoming an unhandled rejection. */
export function abandon(value: unknown): void {
  if (isNativePromise(value)) value.catch(() => undefined);
}
