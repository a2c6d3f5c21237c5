import { chainOf, classNameOf } from '#values/classes';
import {
  classRecordOf,
  classRecordsFrom,
  interfacesOf,
  successorOf,
  type InterfaceLevel,
} from '../declarations/class-records';
import type { Condition } from '../declarations/condition';
import { membersOf } from '../declarations/member-records';
import type { InvariantDeclaration } from '../declarations/options';
import { optional } from '../report/optional-parts';
import { LAST_DECORATED } from '../runtime/released-keys';
import { runtime } from '../runtime/settings';
import { sharedState } from '../runtime/shared-state';
import type { InvariantOptions, Watch } from '../types/options';
import type { Provenance } from './member-plan';
import { createStamp, type Stamp } from './stamp';

export interface Rule extends Condition, Provenance {
  readonly level: number;
}

/** The invariants of one class, merged along the class chain. */
export interface ClassPlan {
  readonly prototype: object;
  readonly name: string;
  /** Ancestors first. */
  readonly rules: readonly Rule[];
  /** `undefined` without `@invariant`. */
  readonly watch: Watch | undefined;
  readonly lazy: boolean;
  readonly rollback: boolean;
  /** The methods that are no check points, in the class and in its ancestors. A plan from 0.1.0 lacks it. */
  readonly except?: readonly (string | symbol)[];
  /** Whether instances are checked at all. */
  readonly watched: boolean;
  /** For one object: the prototypes of other classes whose methods it has been given. */
  readonly mixins?: readonly object[];
  /** The prototype of the nearest decorated class, whose constructor is the last that we see end. */
  readonly [LAST_DECORATED]: object | undefined;
  /** Marks the instances whose construction has ended. */
  readonly finished: Stamp;
  /** How many constructors of this class are on the stack. */
  building: number;
  /** Whether an instance has been searched for fields that hide contracted methods. */
  instanceInspected: boolean;
}

const plans = sharedState('core.class-plans.v1', () => new WeakMap<object, ClassPlan>());

export function rulesOn(prototype: object): Omit<Rule, 'level'>[] {
  return [
    ...(classRecordOf(prototype)?.invariants ?? []).flatMap(({ rules }) => rules),
    ...membersOf(prototype).flatMap(({ rule }) => rule ?? []),
  ].map((rule) => ({ ...rule, declaredBy: classNameOf(prototype) }));
}

/** Nearest first, and those of the interfaces last. */
function invariantsOf(prototype: object): InvariantDeclaration[] {
  return [...classRecordsFrom(prototype), ...interfacesOf(prototype).reverse()].flatMap(({ invariants }) => invariants);
}

function rulesOfInterface({ name, invariants }: InterfaceLevel): Omit<Rule, 'level'>[] {
  return invariants.flatMap(({ rules }) => rules.map((rule) => ({ ...rule, declaredBy: name, fromInterface: true })));
}

/** Whether the class or an ancestor has an `@invariant`, on itself or on a getter. Erasure leaves only a rollback. */
export function isWatched(prototype: object): boolean {
  const declares = (link: object): boolean => rulesOn(link).length > 0;
  if (runtime.erased) return optionsOf(prototype).rollback;
  return invariantsOf(prototype).length > 0 || chainOf(prototype).some(declares);
}

/** The nearest class that says so decides. */
export function optionsOf(prototype: object): Pick<ClassPlan, 'watch' | 'lazy' | 'rollback' | 'except'> {
  const declarations = invariantsOf(prototype);
  const nearest = <Name extends keyof InvariantOptions>(name: Name): InvariantOptions[Name] =>
    declarations.find((declaration) => declaration[name] !== undefined)?.[name];
  const rollback = nearest('rollback') ?? false;
  const watch = runtime.erased && rollback ? 'calls' : (nearest('watch') ?? 'fields');
  const except = [...new Set(declarations.flatMap((declaration) => declaration.except ?? []))];
  return { watch: declarations.length > 0 ? watch : undefined, lazy: nearest('lazy') ?? false, rollback, except };
}

function planClass(prototype: object): ClassPlan {
  const chain = chainOf(prototype);
  const name = classNameOf(prototype);
  const levels = [...interfacesOf(prototype).map(rulesOfInterface), ...chain.map(rulesOn).reverse()];
  const rules = levels.filter((own) => own.length > 0).flatMap((own, level) => own.map((rule) => ({ ...rule, level })));
  const { watch, lazy, rollback, except } = optionsOf(prototype);
  if (rollback) optional.refusePrivateFields?.(prototype);
  optional.refuseStrayRule?.(prototype);
  classRecordsFrom(prototype)[0]?.bind(prototype);
  const watched = watch !== undefined && (!runtime.erased || rollback);
  const finished = createStamp(watch === 'calls');
  return {
    prototype,
    name,
    rules,
    watch,
    lazy,
    rollback,
    except,
    watched,
    [LAST_DECORATED]: chain.find((link) => classRecordOf(link)?.replaced),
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

/** Runs code in which an instance of the class may be under construction. */
export function whileBuilding(prototype: object, build: () => unknown): unknown {
  const plan = classPlanOf(prototype);
  plan.building++;
  try {
    return build();
  } finally {
    plan.building--;
  }
}
