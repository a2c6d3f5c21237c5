import { toolHooks } from '#platform';
import { dataAt, prototypeOf } from '#values/classes';
import { isObject, isPlainObject } from '#values/kinds';
import { SENTINEL, STATE } from '../base/keys';
import { classPlanOf, type ClassPlan } from '../model/class-plan';
import type { Stamp } from '../model/stamp';
import { isUnderConstruction } from './activity';
import { startWatching } from './fields';
import { attach, attachedState, detachedStates, ObjectState } from './state';

const prepared = new WeakSet<object>();

function start(state: ObjectState): void {
  const { plan } = state;
  startWatching(state, plan.lazy || plan.finisher !== plan.prototype);
  if (plan.watch === 'calls') return;
  const prototype = prototypeOf(state.object)!;
  if (prepared.has(prototype)) return;
  prepared.add(prototype);
  toolHooks()?.showFieldValues(prototype);
  toolHooks()?.keepFieldsInAutomocks(prototype);
}

/** Under `watch: 'calls'` an object needs no state before its first call, so a stamp is all that a new one gets. */
export function stampOf(plan: ClassPlan): Stamp | undefined {
  return plan.watch === 'calls' ? plan.finished : undefined;
}

export function finishConstruction(object: object, plan: ClassPlan): void {
  const stamp = stampOf(plan);
  try {
    if (stamp !== undefined) return stamp.add(object);
  } catch {
    // The constructor returned an object made earlier, or one that takes no private field.
  }
  if (attachedState(object) === undefined) start(detachedStates.get(object) ?? new ObjectState(object, plan));
}

/**
 * The state of an object with invariants. One that we did not see being constructed, such as a lazy entity or a
 * clone, gets its state here. A mapper may fill a lazy object through its setters, so for those `starts` is false.
 */
export function stateOf(object: unknown, starts = true): ObjectState | undefined {
  if (!isObject(object)) return undefined;
  let state = attachedState(object) ?? detachedStates.get(object);
  if (state === undefined) {
    const prototype = prototypeOf(object);
    // A method may be called on a prototype, which is no instance.
    if (
      prototype === null ||
      (Object.hasOwn(object, 'constructor') && dataAt(dataAt(object, 'constructor'), 'prototype') === object)
    )
      return undefined;
    const plan = classPlanOf(prototype);
    if (!plan.watched || (plan.lazy && !starts)) return undefined;
    state = new ObjectState(object, plan);
    if (isUnderConstruction(state)) detachedStates.set(object, state);
  }
  if (!state.early || isUnderConstruction(state)) return state;
  // The object may be a proxy that takes no property. We try that first, before we change its fields.
  if (state.plan.watch !== 'calls' && !attach(state).detached) {
    for (const key of [SENTINEL, STATE]) Reflect.deleteProperty(object, key);
  }
  start(state);
  return state;
}

/** The rules that an object is held to. Unlike `stateOf`, this starts no checking. */
export function planOf(object: object): ClassPlan | undefined {
  const own = (object as { [STATE]?: ObjectState })[STATE];
  const prototype = own ? null : prototypeOf(object);
  return prototype === null || isPlainObject(object) ? own?.plan : classPlanOf(prototype);
}
