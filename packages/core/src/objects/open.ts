import { classNameOf, prototypeOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { kindOf } from '#values/text';
import { misuse, type StackTop } from '../errors/stack';
import { classPlanOf } from '../plan/class-plan';
import { rescan, stateOf } from './lifecycle';
import type { ObjectState } from './state';

/** The state of an object that a user names, with all its present fields watched. Erased invariants have none. */
export function openObject(object: unknown, user: StackTop): ObjectState | undefined {
  const prototype = isObject(object) ? prototypeOf(object) : null;
  if (prototype === null || classPlanOf(prototype).watch === undefined) {
    const given = prototype === null ? kindOf(object) : `an instance of ${classNameOf(prototype)}, which has none`;
    throw misuse(`${user.name} takes an object whose class has @invariant, but got ${given}.`, user);
  }
  const state = stateOf(object);
  if (state !== undefined && !state.early) rescan(state, user);
  return state;
}
