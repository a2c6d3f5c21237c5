import { chainOf, classNameOf, dataAt, prototypeOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { kindOf } from '#values/text';
import { wrappedMembers } from '../declarations/function-records';
import { misuse, type StackTop } from '../errors/stack';
import { classPlanOf } from '../plan/class-plan';
import { NOT_STARTED } from '../runtime/released-keys';
import { sharedState } from '../runtime/shared-state';
import { addRules } from './copied-methods';
import { rescan, stateOf } from './lifecycle';
import { beginWork } from './reading';
import { STATE, type ObjectState } from './state';

/** For an object with an attached contract: the prototype on which that contract is declared. */
export const attachedPrototypes = sharedState('attached.v1', () => new WeakMap<object, object>());

/** The classes with invariants whose methods have been copied to this one. */
function mixinsOf(prototype: object): object[] {
  const methods = chainOf(prototype).flatMap((link) => Reflect.ownKeys(link).map((key) => dataAt(link, key)));
  const holders = new Set(methods.flatMap((method) => wrappedMembers.get(method as object)?.holder ?? []));
  return [...holders].filter((holder) => typeof holder !== 'function' && classPlanOf(holder).watch !== undefined);
}

/** The state of an object that a user names, with all its present fields watched. Erased invariants have none. */
export function openObject(object: unknown, user: StackTop): ObjectState | undefined {
  const prototype = isObject(object) ? (attachedPrototypes.get(object) ?? prototypeOf(object)) : null;
  const checked = prototype !== null && (STATE in (object as object) || classPlanOf(prototype).watch !== undefined);
  const holders = checked ? undefined : prototype === null ? [] : mixinsOf(prototype);
  if (holders?.length === 0) {
    const given = prototype === null ? kindOf(object) : `an instance of ${classNameOf(prototype)}, which has none`;
    throw misuse(`${user.name} takes an object whose class has @invariant, but got ${given}.`, user);
  }
  let state = stateOf(object);
  for (const holder of holders ?? []) state = addRules(object as object, state, holder);
  if (state !== undefined) beginWork(state);
  if (state !== undefined && !state[NOT_STARTED]) rescan(state, user);
  return state;
}
