import { asAssertion } from '../runtime/assertion-scope';
import { isWatchedField } from './fields';
import { STATE } from './state';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

// Node finds cycles by identity, so an object is always shown through the same copy.
const copies = new WeakMap<object, object>();

function plainCopy(object: object): object {
  const copy = copies.get(object) ?? (Object.create(Object.getPrototypeOf(object) as object) as object);
  copies.set(object, copy);
  for (const key of Reflect.ownKeys(copy)) Reflect.deleteProperty(copy, key);
  for (const key of Reflect.ownKeys(object)) {
    const field = Object.getOwnPropertyDescriptor(object, key)!;
    const shown = isWatchedField(field) ? { value: Reflect.get(object, key), enumerable: field.enumerable } : field;
    if (key !== STATE) Object.defineProperty(copy, key, { ...shown, configurable: true });
  }
  return copy;
}

function inspect(this: object): object {
  // A copy would lose the inner slots of a Map, a Date or the like.
  const exotic = [Map, Set, Date, Array, RegExp, Promise].some((builtIn) => this instanceof builtIn);
  return STATE in this && !exotic ? asAssertion(plainCopy, this) : this;
}

/** Lets `console.log` show the values of watched fields, where it would say `[Getter/Setter]`. */
export function showFieldValues(prototype: object): void {
  if (INSPECT in prototype) return;
  Reflect.defineProperty(prototype, INSPECT, { value: inspect, writable: true, configurable: true });
}
