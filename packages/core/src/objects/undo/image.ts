// One object as it was at one moment, and how to put it back in place.
import { ownKeysOf, prototypeOf } from '#values/classes';
import { isRecord } from '#values/kinds';
import { SENTINEL, STATE } from '../../base/keys';
import { isWatchedField } from '../../base/stand-ins';
import { restoreWrites } from '../activity';
import { KeyOrder } from '../deep/key-order';
import { expectNewFields } from '../fields';
import type { ObjectState } from '../state';
import { readContents, writeContents, type BuiltIn, type Contents } from './contents';

type Key = string | symbol;

export interface Image {
  readonly object: object;
  readonly builtIn: BuiltIn | undefined;
  readonly keys: readonly Key[];
  readonly fields: readonly PropertyDescriptor[];
  readonly values: readonly unknown[];
  readonly contents: Contents | undefined;
  readonly prototype: object | null;
  readonly extensible: boolean;
  /** Watched fields do not show a freeze. */
  readonly frozen: boolean;
  /** It tells of a write that left the value as it was. */
  readonly writes: number;
}

export function stateOn(object: object): ObjectState | undefined {
  return (object as { [STATE]?: ObjectState })[STATE];
}

/** An own accessor pair is a watched field, or a field that a library such as MobX owns. */
function valueAt(object: object, key: Key, { get, set, value }: PropertyDescriptor): unknown {
  try {
    // Through a reactive proxy, a nested value comes as a proxy too, which learns of an undo.
    return isRecord(value) || (get && set) ? Reflect.get(object, key) : value;
  } catch {
    return value;
  }
}

export function imageOf(object: object, builtIn?: BuiltIn): Image {
  const contents = builtIn && readContents(builtIn, object);
  const keyless = builtIn !== undefined && (builtIn.imitated || ArrayBuffer.isView(object));
  // Under `watch: 'deep'` a collection gains hidden methods, which must stay.
  let keys = keyless ? [] : contents && !stateOn(object) ? Object.keys(object) : ownKeysOf(object);
  const state = typeof keys[keys.length - 1] === 'symbol' ? stateOn(object) : undefined;
  if (state !== undefined) keys = keys.filter((key) => key !== STATE && key !== SENTINEL);
  const fields = new Array<PropertyDescriptor>(keys.length);
  const values = new Array<unknown>(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const field = (fields[index] = Object.getOwnPropertyDescriptor(object, keys[index]!)!);
    const { value } = field as { value: unknown };
    values[index] = value === undefined || isRecord(value) ? valueAt(object, keys[index]!, field) : value;
  }
  const extensible = Object.isExtensible(object);
  const frozen = !extensible && Object.isFrozen(object);
  return {
    object,
    builtIn,
    keys,
    fields,
    values,
    contents,
    prototype: prototypeOf(object),
    extensible,
    frozen,
    writes: state?.writes ?? 0,
  };
}

/** A field that has become watched is still the same field. */
export function sameField(before: PropertyDescriptor, now: PropertyDescriptor | undefined): boolean {
  if (before.enumerable !== now?.enumerable || before.configurable !== now!.configurable) return false;
  return before.get === now!.get && before.set === now!.set
    ? before.writable === now!.writable
    : before.writable === true && isWatchedField(now);
}

function sameList(a: Contents | readonly unknown[] = [], b: Contents | readonly unknown[] = []): boolean {
  let index = a.length === b.length ? 0 : Infinity;
  while (index < a.length && Object.is(a[index], b[index])) index++;
  return index === a.length;
}

/** The object as it is now, if that differs from its image. */
export function changeOf(before: Image): Image | undefined {
  const now = imageOf(before.object, before.builtIn);
  const same =
    sameList(before.keys, now.keys) &&
    sameList(before.values, now.values) &&
    sameList(before.contents, now.contents) &&
    before.prototype === now.prototype &&
    before.extensible === now.extensible &&
    before.frozen === now.frozen &&
    before.writes === now.writes &&
    before.fields.every((field, index) => sameField(field, now.fields[index]));
  return same ? undefined : now;
}

/** Whether the change is one that JavaScript cannot take back, such as a freeze or the transfer of a buffer. */
export function isFinal(before: Image, now: Image): boolean {
  if (before.frozen !== now.frozen) return true;
  if (!now.extensible && (before.extensible || before.keys.length !== now.keys.length)) return true;
  if (ArrayBuffer.isView(now.contents) && now.contents.length !== before.contents!.length) return true;
  const earlier = new Map(before.keys.map((key, index) => [key, before.fields[index]!]));
  return now.fields.some(
    (field, index) => !field.configurable && !sameField(earlier.get(now.keys[index]!) ?? {}, field),
  );
}

function restoreFields({ object, keys, fields, values, prototype }: Image, now: Image): void {
  if (prototype !== now.prototype) Reflect.setPrototypeOf(object, prototype);
  const wanted = new Set(keys);
  const kept = now.keys.filter((key) => wanted.has(key) || !Reflect.deleteProperty(object, key));
  // A deleted field gets its place back only if those after it are defined again too.
  // Symbols have an order of their own, and a library such as MobX cannot do without its symbol for a moment.
  for (const type of now.extensible ? ['string', 'symbol'] : []) {
    const [order, present] = [keys, kept].map((list) => list.filter((key) => typeof key === type));
    let displaced = false;
    present!.forEach((key, index) => (displaced ||= key !== order![index]) && Reflect.deleteProperty(object, key));
  }
  const state = stateOn(object);
  keys.forEach((key, index) => {
    const field = fields[index]!;
    if (state && !sameField(field, Object.getOwnPropertyDescriptor(object, key))) expectNewFields(state);
    // Vue and MobX learn of a new key only from an assignment.
    if (!(key in object)) Reflect.set(object, key, values[index]);
    if (!sameField(field, Object.getOwnPropertyDescriptor(object, key))) {
      // The value follows by an assignment, so that a proxy around the object learns of it.
      Reflect.defineProperty(
        object,
        key,
        field.writable && field.configurable ? { ...field, value: undefined } : field,
      );
    }
    const assignable = field.writable ?? (field.get && field.set);
    if (assignable && !Object.is(valueAt(object, key, { ...field, value: object }), values[index])) {
      Reflect.set(object, key, values[index]);
    }
  });
}

/** `now` is the object's change. */
export function restore(before: Image, now: Image): void {
  const { object, builtIn, contents, writes } = before;
  restoreFields(before, now);
  if (!sameList(before.contents ?? before.keys, now.contents ?? now.keys)) KeyOrder.rollbacks++;
  if (now.contents !== undefined) writeContents(builtIn!, object, contents!, now.contents);
  const state = stateOn(object);
  if (state !== undefined) restoreWrites(state, writes);
}
