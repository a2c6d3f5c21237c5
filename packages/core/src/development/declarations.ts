import { chainOf, nameOfKey } from '#values/classes';
import { classRecordOf } from '../declarations/class-records';
import { misuse, type StackTop } from '../errors/stack';
import { ContractUsageError } from '../errors/usage-error';
import { classPlanOf, optionsOf, rulesOn, type ClassPlan } from '../plan/class-plan';
import { LAST_DECORATED } from '../runtime/released-keys';

export function refuseStrayRule(prototype: object): void {
  const chain = chainOf(prototype);
  const { watch, lazy } = optionsOf(prototype);
  // Below the nearest class decorator, a getter would be asked before its class has set up its fields.
  const decorated = watch === undefined ? chain.length : lazy ? 0 : chain.findIndex(classRecordOf);
  const [stray] = chain.slice(0, decorated).flatMap(rulesOn);
  if (stray !== undefined) {
    throw new ContractUsageError(
      `@invariant on ${stray.label}: a getter is checked only if its class has @invariant too. ` +
        `Put a bare @invariant() on ${stray.declaredBy}.`,
    );
  }
}

/** An abstract class may name a method of its subclasses, so this waits for an instance. */
export function refuseUnknownExceptions(prototype: object, top: StackTop): void {
  const { name, except } = classPlanOf(prototype);
  const unknown = except?.find((key) => !(key in prototype));
  if (unknown) throw misuse(`@invariant on ${name}: except names ${nameOfKey(unknown)}, which is no method.`, top);
}

/** An undecorated subclass is checked before its own constructor has run. */
export function unfinishedNotes(plan: ClassPlan): string[] {
  if (plan.lazy || plan[LAST_DECORATED] === plan.prototype) return [];
  return [`If the constructor of ${plan.name} had not finished yet, put a bare @invariant() on ${plan.name}.`];
}
