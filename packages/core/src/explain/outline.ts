import { classNameOf, dataAt } from '#values/classes';
import { tagOf } from '#values/kinds';
import { clip } from '#values/text';
import { hide } from './echoes';
import { HIDDEN, isRepeatName, isSecretName } from './secrets';

/** The first level of an object, with its secrets hidden. */
type Outline =
  | { readonly text: string }
  | {
      /** The class, unless it is `Object` or `Array`. */
      readonly name: string;
      /** A list has no keys. */
      readonly entries: readonly (readonly [key: string | undefined, value: unknown])[];
      readonly list: boolean;
      readonly omitted: number;
    };

export const UNREADABLE: unique symbol = Symbol('[unreadable]');

export function peek(object: object, key: string | symbol): unknown {
  try {
    return (object as Record<string | symbol, unknown>)[key];
  } catch {
    return UNREADABLE;
  }
}

function first<T>(items: Iterable<T>, most: number): T[] {
  if (Array.isArray(items) && items.length <= most) return [...items] as T[];
  const taken: T[] = [];
  for (const item of items) {
    if (taken.length >= most) break;
    taken.push(item);
  }
  return taken;
}

/** Hides by name, also the value of `{ name: 'Authorization', value }`, and `confirm` beside `password`. */
export function hideSecrets<Name>(entries: (readonly [Name, unknown])[]): (readonly [Name, unknown])[] {
  const namesOne = ([key, value]: readonly [Name, unknown]): boolean =>
    (key === 'name' || key === 'key') && isSecretLabel(value);
  if (!entries.some((entry) => isSecretName(entry[0]) || namesOne(entry))) return entries;
  const isPair = entries.some(namesOne);
  return entries.map(([key, value]) => {
    const secret = isSecretName(key) || (isPair && key === 'value') || (typeof value === 'string' && isRepeatName(key));
    return [key, secret ? hide(value) : value];
  });
}

/** Such as the name of a header, which the next value belongs to. */
function isSecretLabel(value: unknown): boolean {
  return typeof value === 'string' && value.length <= 64 && /^[\w.-]+$/.test(value) && isSecretName(value);
}

function outlineOfFields(object: object, name: string, most: number): Outline {
  const keys = Object.keys(object);
  const shown = keys.length > most ? keys.slice(0, most) : keys;
  const entries = hideSecrets(
    shown.map((key) => [key, isSecretName(key) ? dataAt(object, key) : peek(object, key)] as const),
  );
  return { name, entries, list: false, omitted: keys.length - shown.length };
}

export function outline(object: object, most: number): Outline {
  const tag = tagOf(object);
  if (tag === 'Object' && object.constructor === Object) return outlineOfFields(object, '', most);
  const className = classNameOf(object);
  const name = className === 'Object' || className === 'Array' || className === '(anonymous)' ? '' : className;
  const of = (entries: (readonly [string | undefined, unknown])[], size: number, list: boolean): Outline => {
    return { name, entries, list, omitted: size - entries.length };
  };

  if (typeof object === 'function') return { text: '[function]' };
  if (tag === 'Date') return { text: (object as Date).toJSON() ?? 'Invalid Date' };
  if (tag === 'Error') return { text: `[${(object as Error).name}: ${(object as Error).message}]` };
  if (tag === 'String') return { text: '[String]' };
  if (ArrayBuffer.isView(object) || tag === 'ArrayBuffer') {
    return { text: `[${name} of ${(object as ArrayBuffer).byteLength} bytes]` };
  }
  if (Array.isArray(object) || tag === 'Set') {
    const items = first(object as Iterable<unknown>, most);
    const size = Array.isArray(object) ? object.length : (object as Set<unknown>).size;
    return of(
      items.map((item, index) => [undefined, index > 0 && isSecretLabel(items[index - 1]) ? hide(item) : item]),
      size,
      true,
    );
  }
  if (tag === 'Map') {
    const map = object as Map<unknown, unknown>;
    const entries = first(map, most).map(([key, value], index): [string, unknown] => [
      typeof key === 'string' || typeof key === 'number' ? String(key) : `[key ${index}]`,
      value,
    ]);
    return of(hideSecrets(entries), map.size, false);
  }
  return outlineOfFields(object, name, most);
}

/** Text for a primitive that JSON has no form for. */
export function primitiveText(value: unknown): string {
  if (value === HIDDEN || value === UNREADABLE) return (value as symbol).description!;
  if (typeof value !== 'bigint') return Object.is(value, -0) ? '-0' : clip(String(value), 100);
  // Printing takes more than linear time in the number of digits.
  return BigInt.asIntN(1024, value) === value ? `${value}n` : '[huge bigint]';
}
