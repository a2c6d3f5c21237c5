import { toolHooks } from '#platform';
import { dataAt, prototypeOf } from '#values/classes';
import { isObject } from '#values/kinds';
import type { StackTop } from '../base/errors/stack';
import { SENTINEL, STATE } from '../base/keys';
import { classPlanOf, type ClassPlan } from '../model/class-plan';
import { refuseHiddenMethods } from '../model/misuse/hidden-methods';
import { isUnderConstruction } from './activity';
import { watchFields } from './fields';
import { attach, attachedState, detachedStates, ObjectState } from './state';

const prepared = new WeakSet<object>();

function start(state: ObjectState): void {
  const { plan } = state;
  state.early = false;
  state.rescan = plan.lazy || plan.finisher !== plan.prototype;
  if (plan.watch === 'calls') return void attach(state);
  watchFields(state);
  const prototype = prototypeOf(state.object)!;
  if (prepared.has(prototype)) return;
  prepared.add(prototype);
  toolHooks()?.showFieldValues(prototype);
  toolHooks()?.keepFieldsInAutomocks(prototype);
}

/** Under `watch: 'calls'` an object needs no state before its first call, so a stamp is all it gets here. */
export function finishConstruction(object: object, plan: ClassPlan): void {
  try {
    if (plan.watch === 'calls') return plan.finished.add(object);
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

/** Looks again at the fields, some of which may have been defined after checking began. */
export function rescan(state: ObjectState, top: StackTop): void {
  refuseHiddenMethods(state.object, top, true);
  if (state.plan.watch !== 'calls') watchFields(state);
  state.rescan = false;
}
