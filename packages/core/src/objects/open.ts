import { chainOf, classNameOf, dataAt, prototypeOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { kindOf } from '#values/text';
import { misuse, type StackTop } from '../base/errors/stack';
import { SHARED, STATE } from '../base/keys';
import { sharedState } from '../base/shared-state';
import { classPlanOf } from '../model/class-plan';
import { wrappedMembers } from '../model/function-records';
import { addRules } from './copied-methods';
import { rescan } from './fields';
import { stateOf } from './lifecycle';
import { beginWork } from './reading';
import type { ObjectState } from './state';

/** For an object with an attached contract: the prototype on which that contract is declared. */
export const attachedPrototypes = sharedState(SHARED.attached, () => new WeakMap<object, object>());

/** The classes with invariants whose methods have been copied to this one. */
function mixinsOf(prototype: object): object[] {
  const methods = chainOf(prototype).flatMap((link) => Reflect.ownKeys(link).map((key) => dataAt(link, key)));
  const holders = new Set(methods.flatMap((method) => wrappedMembers.get(method as object)?.holder ?? []));
  return [...holders].filter((holder) => typeof holder !== 'function' && classPlanOf(holder).watch !== undefined);
}

/** The state of an object that a user names, with all its present fields watched. Erased invariants have none. */
export function openObject(object: unknown, user: StackTop, name: string): ObjectState | undefined {
  const prototype = isObject(object) ? (attachedPrototypes.get(object) ?? prototypeOf(object)) : null;
  const checked = prototype !== null && (STATE in (object as object) || classPlanOf(prototype).watch !== undefined);
  const holders = checked ? undefined : prototype === null ? [] : mixinsOf(prototype);
  if (holders?.length === 0) {
    const given = prototype === null ? kindOf(object) : `an instance of ${classNameOf(prototype)}, which has none`;
    throw misuse(`${name} takes an object whose class has @invariant, but got ${given}.`, user);
  }
  let state = stateOf(object);
  for (const holder of holders ?? []) state = addRules(object as object, state, holder);
  if (state !== undefined) beginWork(state);
  if (state !== undefined && !state.early) rescan(state, user);
  return state;
}
