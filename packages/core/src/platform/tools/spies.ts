// A spy that is put on an undecorated subclass before its first construction holds the bare method. Restoring the spy
// puts the bare method back over our wrapper, and nothing tells us, so we look again before the method can be called.
import { chainOf, prototypeOf } from '#values/classes';

type Key = string | symbol;

/** For each spied method of a prototype: wraps it again if it has been replaced, and says whether a spy is still on it. */
const spied = new WeakMap<object, Map<Key, () => boolean>>();

/** Jest, Vitest and node:test mark a spy with `mock`, and Sinon with `restore`. */
function isSpy(method: object): boolean {
  const { mock, restore } = method as { mock?: unknown; restore?: unknown };
  return (mock ?? restore) !== undefined;
}

/** Notes a wrapper that stands around `method`, and says whether that is a test's spy. */
export function noteSpy(prototype: object, key: Key, method: object, wrapAgain: () => void): boolean {
  if (!isSpy(method)) return false;
  const current = (): unknown => Object.getOwnPropertyDescriptor(prototype, key)?.value;
  const wrapper = current();
  const checks = spied.get(prototype) ?? new Map<Key, () => boolean>();
  spied.set(prototype, checks);
  checks.set(key, () => {
    if (current() === wrapper) return true;
    checks.delete(key);
    if (typeof current() === 'function') wrapAgain();
    return checks.has(key);
  });
  return true;
}

/** The methods that still have such a spy. Those that have lost it get their wrapper back. */
function spiedMethods(prototype: object): Key[] {
  return chainOf(prototype).flatMap((link) => [...(spied.get(link) ?? [])].flatMap(([key, on]) => (on() ? [key] : [])));
}

/** An object may outlive the spy, so it looks again whenever the method is read, until the spy is gone. */
function lookAgain(object: object, keys: readonly Key[]): object {
  const prototype = prototypeOf(object)!;
  for (const key of keys) {
    if (Object.hasOwn(object, key)) continue;
    Reflect.defineProperty(object, key, {
      get(): unknown {
        if (!spiedMethods(prototype).includes(key)) Reflect.deleteProperty(object, key);
        return Reflect.get(prototype, key);
      },
      set(this: object, value: unknown): void {
        Object.defineProperty(this, key, { value, writable: true, enumerable: true, configurable: true });
      },
      configurable: true,
    });
  }
  return object;
}

/** While a spy is on a method of the class: what to do with each new object. */
export function outliveSpies(prototype: object): ((object: object) => object) | undefined {
  const keys = spiedMethods(prototype);
  return keys.length > 0 ? (object) => lookAgain(object, keys) : undefined;
}
