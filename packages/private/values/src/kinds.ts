export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** An object that is no function, with fields to look at. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

/** True for an object literal of any realm: Jest runs tests in a realm of their own. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // Node's own maps and sets have a prototype without a parent too.
  return prototype === null || (Object.getPrototypeOf(prototype) === null && !(Symbol.toStringTag in prototype));
}

/** The built-in kind of a value, such as `'Map'` or `'AsyncFunction'`, in any realm. */
export function tagOf(value: unknown): string {
  const text = Object.prototype.toString.call(value);
  return text === '[object Object]' ? 'Object' : text.slice(8, -1);
}
