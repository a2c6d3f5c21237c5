// Vitest's automock keeps the value of a plain field, but empties an accessor, which is what a watched field is.
// It reads `__esModule` just before it lists an object's properties, and in that list a prototype's descriptor
// replaces the object's own. So for that moment the prototype describes each watched field as a plain one.
import { prototypeOf } from '#values/classes';
import { isWatchedField, readers } from '../../base/stand-ins';
import type { Callable } from '../../base/types/callable';

function describeAsPlain(this: object): undefined {
  const prototype = prototypeOf(this)!;
  const fieldAt = (key: PropertyKey): PropertyDescriptor | undefined => Object.getOwnPropertyDescriptor(this, key);
  const keys = Reflect.ownKeys(this).filter((key) => isWatchedField(fieldAt(key)) && !(key in prototype));
  const [first] = keys;
  if (first === undefined) return;
  const field = fieldAt(first)!;
  // The list is complete once a field is read. The microtask is for other readers of `__esModule`.
  const end = (): void => {
    for (const key of keys.splice(0)) Reflect.deleteProperty(prototype, key);
    if (fieldAt(first)?.get === get) Reflect.defineProperty(this, first, field);
  };
  const get = (): unknown => (end(), Reflect.get(this, first));
  for (const key of keys) Reflect.defineProperty(prototype, key, { writable: true, configurable: true });
  Reflect.defineProperty(this, first, { get });
  void Promise.resolve().then(end);
}

/** Lets `vi.mockObject` and `vi.mock` keep the values of watched fields. Outside Vitest it does nothing. */
export function keepFieldsInAutomocks(prototype: object): void {
  if (!('__vitest_worker__' in globalThis) || '__esModule' in prototype) return;
  readers.set(describeAsPlain, describeAsPlain as Callable);
  Reflect.defineProperty(prototype, '__esModule', { get: describeAsPlain, configurable: true });
}
