/**
 * Tells a proxy of `bearer` from a copy of its properties. Both show its hidden property `key`, but only a proxy sees
 * that change. `read` gets the property from `object`.
 */
export function isProxyOf(object: object, bearer: object, key: symbol, read: () => unknown): boolean {
  const original = Object.getOwnPropertyDescriptor(bearer, key)!;
  // A proxy of a frozen object is frozen too.
  if (!Reflect.defineProperty(bearer, key, { value: key })) return !Object.isExtensible(object);
  try {
    return read() === key;
  } finally {
    Object.defineProperty(bearer, key, original);
  }
}
