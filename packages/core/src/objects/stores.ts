import { dataAt } from '#values/classes';
import { tagOf } from '#values/kinds';
import { ContractUsageError } from '../base/errors/usage-error';
import { SENTINEL } from '../base/keys';
import { SENTINEL_VALUE } from '../base/stand-ins';
import type { ClassPlan } from '../model/class-plan';

/** Valtio puts a proxy of its own in each plain field, and passes over accessors. */
function isInStore(object: object): boolean {
  return (dataAt(object, SENTINEL) ?? SENTINEL_VALUE) !== SENTINEL_VALUE;
}

interface Watched {
  readonly object: object;
  readonly plan: ClassPlan;
  readonly values: readonly unknown[] | undefined;
}

function refuseStore(plan: ClassPlan): never {
  throw new ContractUsageError(
    `A store such as Valtio cannot follow the values in the watched fields of ${plan.name}, and would lose updates. ` +
      "Give its @invariant the option { watch: 'calls' }.",
  );
}

/** A store may take a lazy object before it has a sentinel, so we assign one and see whether the store wraps it. */
function wrapsValues(object: object): boolean {
  try {
    Object.defineProperty(object, SENTINEL, { writable: true, configurable: true });
    Reflect.set(object, SENTINEL, SENTINEL_VALUE);
    return isInStore(object);
  } catch {
    return false;
  } finally {
    Reflect.deleteProperty(object, SENTINEL);
  }
}

export function refuseLostUpdates({ object, values, plan }: Watched): void {
  if (isInStore(object) && values?.some((value) => /^(Array|Object)$/.test(tagOf(value)))) refuseStore(plan);
}

/** For a lazy object whose checking starts. A store does not know its own value behind a proxy of ours. */
export function startsInStore({ object, plan }: Watched): boolean {
  const stored = wrapsValues(object);
  return stored && plan.watch === 'deep' ? refuseStore(plan) : stored;
}
