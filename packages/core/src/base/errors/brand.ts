import { isRecord } from '#values/kinds';
import { errorKey } from '../keys';

/** Names an error class, and makes `instanceof` hold across copies of the package. */
export function brand(errorClass: abstract new (...args: never) => Error, name: string): void {
  const mark = errorKey(name);
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [mark]: { value: true },
  });
  Object.defineProperty(errorClass, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      if (this !== errorClass) return Function.prototype[Symbol.hasInstance].call(this, value);
      return isRecord(value) && mark in value;
    },
  });
}
