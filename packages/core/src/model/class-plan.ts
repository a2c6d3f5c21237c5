import { chainOf, classNameOf } from '#values/classes';
import type { StackTop } from '../base/errors/stack';
import { SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';
import { classRecordOf, classRecordsFrom, interfacesOf, successorOf } from './class-records';
import { optionsOf, rulesOfInterface, rulesOn, type ClassOptions, type Rule } from './class-rules';
import { isKept } from './erasure';
import { refuseStrayRule, refuseUnknownExceptions } from './misuse/classes';
import { refuseHiddenMethods } from './misuse/hidden-methods';
import { refusePrivateFields } from './misuse/private-fields';
import { createStamp, type Stamp } from './stamp';

/** The invariants of one class, merged along the class chain. Other copies of the package read it, so its field names stay. */
export interface ClassPlan extends ClassOptions {
  readonly prototype: object;
  readonly name: string;
  /** Ancestors first. */
  readonly rules: readonly Rule[];
  /** Whether instances are checked at all. */
  readonly watched: boolean;
  /** For one object: the prototypes of other classes whose methods it has been given. */
  readonly mixins?: readonly object[];
  /** The prototype of the nearest decorated class, whose constructor is the last that we see end. */
  readonly finisher: object | undefined;
  /** Marks the instances whose construction has ended. */
  readonly finished: Stamp;
  /** How many constructors of this class are on the stack. */
  building: number;
  /** Whether an instance has been searched for fields that hide contracted methods. */
  instanceInspected: boolean;
}

const plans = sharedState(SHARED.classPlans, () => new WeakMap<object, ClassPlan>());

function planClass(prototype: object): ClassPlan {
  const chain = chainOf(prototype);
  const name = classNameOf(prototype);
  const levels = [...interfacesOf(prototype).map(rulesOfInterface), ...chain.map(rulesOn).reverse()];
  const rules = levels.filter((own) => own.length > 0).flatMap((own, level) => own.map((rule) => ({ ...rule, level })));
  const options = optionsOf(prototype);
  const { watch, rollback } = options;
  if (rollback) refusePrivateFields(prototype);
  refuseStrayRule(prototype);
  classRecordsFrom(prototype)[0]?.bind(prototype);
  const watched = watch !== undefined && isKept([], options);
  const finished = createStamp(watch === 'calls');
  return {
    prototype,
    name,
    rules,
    ...options,
    watched,
    finisher: chain.find((link) => classRecordOf(link)?.replaced),
    finished,
    building: 0,
    instanceInspected: false,
  };
}

/** Planning a class is also the moment at which an undecorated subclass is first seen, and bound. */
export function classPlanOf(prototype: object): ClassPlan {
  let plan = plans.get(prototype);
  if (plan !== undefined) return plan;
  // An instance of the class as written is held to the same rules.
  const successor = successorOf(prototype);
  if (successor !== undefined) return classPlanOf(successor);
  plans.set(prototype, (plan = planClass(prototype)));
  return plan;
}

export function forgetClassPlan(prototype: object): void {
  plans.delete(prototype);
}

export function beginBuilding(plan: ClassPlan): void {
  plan.building++;
}

export function endBuilding(plan: ClassPlan): void {
  plan.building--;
}

/** Runs code in which an instance of the class may be under construction. */
export function whileBuilding(prototype: object, build: () => unknown): unknown {
  const plan = classPlanOf(prototype);
  beginBuilding(plan);
  try {
    return build();
  } finally {
    endBuilding(plan);
  }
}

/** Makes the misuse checks that need an instance, until one has passed them. */
export function inspectInstance(plan: ClassPlan, instance: object, top: StackTop): void {
  if (plan.instanceInspected) return;
  for (const level of interfacesOf(plan.prototype)) level.verify(instance, top);
  refuseHiddenMethods(instance, top);
  refuseUnknownExceptions(plan.prototype, top);
  plan.instanceInspected = true;
}

/** Whether the class lists the method in `except`. */
export function excepts({ except }: ClassPlan, key: string | symbol): boolean {
  return except !== undefined && except.length > 0 && except.includes(key);
}
