import type { StackTop } from '../../base/errors/stack';
import type { Callable } from '../../base/types/callable';
import { restoreTail } from './arrays';
import { change, unwrap, type Nested, type Undo } from './nested';

type Key = string | symbol;

function undoOfWrite({ raw, order }: Nested, key: Key, value: unknown): Undo {
  if (Array.isArray(raw) && key === 'length') {
    const start = Math.min(Number(value), raw.length);
    const tail = raw.slice(start);
    return () => restoreTail(raw, start, tail);
  }
  const before = Object.getOwnPropertyDescriptor(raw, key);
  if (before?.set !== undefined) {
    const held: unknown = Reflect.get(raw, key);
    return () => void (Reflect.defineProperty(raw, key, before), Reflect.set(raw, key, held));
  }
  if (before !== undefined) return () => void Reflect.defineProperty(raw, key, before);
  const length = Array.isArray(raw) ? raw.length : 0;
  return () => {
    Reflect.deleteProperty(raw, key);
    order.removed(key);
    if (Array.isArray(raw)) raw.length = length;
  };
}

function undoOfDelete({ raw, order }: Nested, key: Key): Undo {
  const moveToEnd = (each: unknown): void => {
    const descriptor = Object.getOwnPropertyDescriptor(raw, each as Key)!;
    if (Reflect.deleteProperty(raw, each as Key)) Reflect.defineProperty(raw, each as Key, descriptor);
  };
  const before = Object.getOwnPropertyDescriptor(raw, key)!;
  const reorder = Array.isArray(raw) ? undefined : order.placeOf(key, () => Reflect.ownKeys(raw), moveToEnd);
  return () => void (Reflect.defineProperty(raw, key, before) && reorder?.());
}

/** The traps for a plain object or an array. `method` may give a replacement for an inherited function. */
export function propertyHandler(
  nested: Nested,
  method?: (key: Key, native: Callable) => unknown,
): ProxyHandler<object> {
  const write = (top: StackTop, key: Key, value: unknown, apply: () => boolean): boolean => {
    if (!Object.hasOwn(nested.raw, key)) nested.order.added(key);
    return change(nested, top, () => undoOfWrite(nested, key, value), apply);
  };
  const handler = {
    get(raw, key, receiver) {
      const value: unknown = Reflect.get(raw, key, receiver);
      if (typeof value === 'function') return method?.(key, value as Callable) ?? value;
      if (typeof value !== 'object') return value;
      // A proxy must report a constant property as it is, and an inherited one is no part of the state.
      const own = Reflect.getOwnPropertyDescriptor(raw, key);
      return own?.configurable || own?.writable ? nested.wrap(value) : value;
    },
    set(raw, key, value, receiver): boolean {
      // A write to an object that only inherits from this one stays on that object.
      const inherits = Object.prototype.isPrototypeOf.call(nested.wrap(raw), receiver as object);
      if (inherits) return Reflect.set(raw, key, value, receiver);
      return write(handler.set, key, value, () => Reflect.set(raw, key, unwrap(nested.state, value)));
    },
    defineProperty(raw, key, descriptor): boolean {
      const before = Reflect.getOwnPropertyDescriptor(raw, key);
      const { configurable = before?.configurable ?? false, writable: _, ...content } = descriptor;
      // Freezing changes no value, and would otherwise run the rules once for each element.
      if (before !== undefined && Object.keys(content).length === 0)
        return Reflect.defineProperty(raw, key, descriptor);
      // A property is locked only once it has been accepted, since it could not be taken back.
      const trial = { ...descriptor, configurable: before?.configurable ?? true };
      const define = (): boolean => Reflect.defineProperty(raw, key, trial);
      return (
        write(handler.defineProperty, key, descriptor.value, define) &&
        Reflect.defineProperty(raw, key, { configurable })
      );
    },
    deleteProperty(raw, key): boolean {
      if (!Object.hasOwn(raw, key)) return true;
      const apply = (): boolean => (nested.order.removed(key), Reflect.deleteProperty(raw, key));
      return change(nested, handler.deleteProperty, () => undoOfDelete(nested, key), apply);
    },
  } satisfies ProxyHandler<object>;
  return handler;
}
