import { chainOf, dataAt, INSPECT } from '#values/classes';
import { asAssertion } from '../../base/assertions';
import { SENTINEL, SHOWS_FIELDS, STATE } from '../../base/keys';
import { isWatchedField, readers } from '../../base/stand-ins';
import type { Callable } from '../../base/types/callable';

// Node finds cycles by identity, so an object is always shown through the same copy.
const copies = new WeakMap<object, object>();

/** What the copy of a map, a set, a date, an error or an array starts from, since no property holds their contents. */
function builtInCopy(object: object): object | undefined {
  if (object instanceof Map) return new Map(Map.prototype.entries.call(object));
  if (object instanceof Set) return new Set(Set.prototype.values.call(object));
  if (object instanceof Date) return new Date(Date.prototype.getTime.call(object));
  if (object instanceof Error) return copies.get(object) ?? new Error();
  return Array.isArray(object) ? new Array<unknown>(object.length) : undefined;
}

function plainCopy(object: object): object {
  const copy = builtInCopy(object) ?? copies.get(object) ?? {};
  copies.set(object, Object.setPrototypeOf(copy, Object.getPrototypeOf(object) as object) as object);
  for (const key of Reflect.ownKeys(copy)) Reflect.deleteProperty(copy, key);
  for (const key of Reflect.ownKeys(object)) {
    const field = Object.getOwnPropertyDescriptor(object, key)!;
    // Newer runtimes keep the stack of an error behind an accessor of their own.
    const shown =
      isWatchedField(field) || key === 'stack'
        ? { value: Reflect.get(object, key), enumerable: field.enumerable }
        : field;
    if (key !== STATE && key !== SENTINEL) Reflect.defineProperty(copy, key, { ...shown, configurable: true });
  }
  // Node reads these, and a getter for one may need private fields, which the copy lacks.
  for (const key of object instanceof Error ? [Symbol.toStringTag, 'name', 'message'] : [Symbol.toStringTag]) {
    if (key in copy && dataAt(copy, key) === undefined)
      Reflect.defineProperty(copy, key, { get: () => Reflect.get(object, key), configurable: true });
  }
  return copy;
}

type Format = (value: object, options: object) => string;

/** Chai inspects whatever a hook returns, through the hook again and without end. So it gets finished text. */
function formatWithoutHook(value: object, options: object, format: Format): string {
  const holders = chainOf(value).filter((link) => Object.getOwnPropertyDescriptor(link, INSPECT)?.value === inspect);
  if (!holders.every((holder) => Reflect.deleteProperty(holder, INSPECT))) return '';
  try {
    return format(value, options);
  } finally {
    for (const holder of holders) Reflect.defineProperty(holder, INSPECT, HOOK);
  }
}

function inspect(this: object, _depth?: number, options?: object, format?: Format): object | string {
  // A copy would lose their inner slots.
  const exotic = this instanceof RegExp || this instanceof Promise || ArrayBuffer.isView(this);
  const shown = STATE in this && !exotic ? asAssertion(plainCopy, this) : this;
  // Of the callers of this hook, only Chai has that option.
  return options && 'truncate' in options && format ? formatWithoutHook(shown, options, format) : shown;
}

const HOOK = { value: inspect, writable: true, configurable: true };

/** Lets `console.log` show the values of watched fields, where it would say `[Getter/Setter]`. */
export function showFieldValues(prototype: object): void {
  if (INSPECT in prototype) return;
  Reflect.set(inspect, SHOWS_FIELDS, true);
  readers.set(inspect, inspect as Callable);
  Reflect.defineProperty(prototype, INSPECT, HOOK);
}
