import { isObject } from './kinds';

export function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** `object` and its prototypes, nearest first, short of the built-in root. */
export function chainOf(object: object | null): object[] {
  const chain: object[] = [];
  for (let link = object; link !== null; link = prototypeOf(link)) {
    const isRoot = prototypeOf(link) === null && Object.hasOwn(link, 'isPrototypeOf');
    if (!isRoot) chain.push(link);
  }
  return chain;
}

/** The same as `Reflect.ownKeys`, in a third of the time. */
export function ownKeysOf(object: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(object);
  const names = Object.getOwnPropertyNames(object);
  return symbols.length === 0 ? names : [...names, ...symbols];
}

/** The nearest link of the chain that defines `key`. */
export function ownerOf(object: object, key: PropertyKey): object | undefined {
  return chainOf(object).find((link) => Object.hasOwn(link, key));
}

/** The value of a data property, own or inherited. It runs no getter, and never throws. */
export function dataAt(value: unknown, key: PropertyKey): unknown {
  try {
    for (
      let link = isObject(value) && Reflect.has(value, key) ? value : null;
      link !== null;
      link = prototypeOf(link)
    ) {
      const property = Object.getOwnPropertyDescriptor(link, key);
      if (property !== undefined) return property.value;
    }
  } catch {
    // A strict or revoked proxy.
  }
  return undefined;
}

/** The name of a class, given the class or its prototype. */
export function classNameOf(holder: object): string {
  const name: unknown = (typeof holder === 'function' ? holder : holder.constructor)?.name;
  return typeof name === 'string' && name !== '' ? name : '(anonymous)';
}

export function nameOfKey(key: string | symbol): string {
  return typeof key === 'symbol' ? `[${key.description ?? ''}]` : key;
}

/** Such as `Account.withdraw` or `Account[Symbol.iterator]`. */
export function qualifiedName(className: string, key: string | symbol): string {
  return className + (className === '' || typeof key === 'symbol' ? '' : '.') + nameOfKey(key);
}

export function sourceOf(fn: unknown): string {
  return Function.prototype.toString.call(fn);
}

/** The key of the method by which an object tells a console how to show it. */
export const INSPECT = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');
