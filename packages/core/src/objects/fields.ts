import { DELETING_HELPS } from '#platform';
import { ownKeysOf } from '#values/classes';
import { SENTINEL, STATE } from '../base/keys';
import { wrappedMembers } from '../model/function-records';
import { accessorFor } from './accessors';
import { attach, type ObjectState } from './state';
import { startsInStore } from './stores';

// structuredClone drops these of an error unless they are plain values. A mere look at `stack` may run the error's getters.
const ERROR_FIELDS: readonly unknown[] = ['message', 'stack', 'cause'];

/** Turns the object's own writable fields into accessors, and gives it its state if it lacks that. */
export function watchFields(state: ObjectState): void {
  if (state.detached) return;
  const { object, plan } = state;
  const isError = object instanceof Error;
  const keys = isError ? ownKeysOf(object).filter((key) => !ERROR_FIELDS.includes(key)) : ownKeysOf(object);
  const fields = keys.map((key) => Object.getOwnPropertyDescriptor(object, key)!);
  // An object with an attached contract holds its methods itself.
  const isWatchable = ({ writable, configurable, value }: PropertyDescriptor): boolean =>
    writable! && configurable! && !(typeof value === 'function' && wrappedMembers.get(value as object)?.holder);
  if (!keys.includes(STATE)) {
    // The accessors find the state through a property, which such an object does not take.
    if (!Object.isExtensible(object)) return void attach(state);
    // A store stops following a field that is deleted.
    const stored = plan.lazy && (plan.watch === 'deep' || DELETING_HELPS) && startsInStore(state);
    if (DELETING_HELPS && !stored && !isError && fields.every(isWatchable)) {
      for (let index = keys.length - 1; index >= 0; index--) Reflect.deleteProperty(object, keys[index]!);
    }
    attach(state);
  }
  const values = (state.values ??= []);
  fields.forEach((field, index) => {
    const key = keys[index]!;
    if (!isWatchable(field) || key === SENTINEL) return;
    Object.defineProperty(object, key, accessorFor(plan, key, values.push(field.value) - 1, field.enumerable!));
  });
}
