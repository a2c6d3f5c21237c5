/** A proxy of a frozen object must show each property as it is. A copy that does so too may pass for the object. */
function looksAlike(object: object, frozen: object): boolean {
  return Reflect.ownKeys(frozen).every((key) => {
    const [shown, real] = [object, frozen].map((each) => Object.getOwnPropertyDescriptor(each, key));
    return shown?.get === real!.get && Object.is(shown?.value, real!.value);
  });
}

/**
 * Tells a proxy of `bearer` from a copy of its properties. Both show its hidden property `key`, but only a proxy sees
 * that change. `read` gets the property from `object`.
 */
export function isProxyOf(object: object, bearer: object, key: symbol, read: () => unknown): boolean {
  const original = Object.getOwnPropertyDescriptor(bearer, key)!;
  if (!Reflect.defineProperty(bearer, key, { value: key }))
    return !Object.isExtensible(object) && looksAlike(object, bearer);
  try {
    return read() === key;
  } finally {
    Object.defineProperty(bearer, key, original);
  }
}
