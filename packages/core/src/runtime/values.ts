type Probed = { readonly then?: unknown; readonly next?: unknown };

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** True for an object literal of any realm: Jest runs tests in a realm of their own. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The built-in kind of a value, such as `'Map'` or `'AsyncFunction'`, in any realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function hasMethod(value: unknown, name: 'then' | 'next'): boolean {
  try {
    return isObject(value) && typeof (name === 'then' ? (value as Probed).then : (value as Probed).next) === 'function';
  } catch {
    // A strict proxy refuses unknown keys, and must still pass through a contract.
    return false;
  }
}

/** Whether `await` would call `value.then`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}

/** A subclass of `Promise` does not count, since some start their work only when `then` is called. */
export function isNativePromise(value: unknown): value is Promise<unknown> {
  return tagOf(value) === 'Promise' && (value as object).constructor.name === 'Promise';
}

/** Keeps a promise that nobody will wait for from becoming an unhandled rejection. */
export function abandon(value: unknown): void {
  if (isNativePromise(value)) value.catch(() => undefined);
}

/** `object` and its prototypes, nearest first, short of the built-in root. */
export function chainOf(object: object | null): object[] {
  const chain: object[] = [];
  for (let link = object; link !== null; link = Object.getPrototypeOf(link) as object | null) {
    if (!Object.hasOwn(link, 'isPrototypeOf')) chain.push(link);
  }
  return chain;
}

/** The name of a class, given the class or its prototype. */
export function classNameOf(holder: object): string {
  const name: unknown = (typeof holder === 'function' ? holder : holder.constructor)?.name;
  return typeof name === 'string' && name !== '' ? name : '(anonymous)';
}

export function nameOfKey(key: string | symbol): string {
  return typeof key === 'symbol' ? `[${key.description ?? ''}]` : key;
}
