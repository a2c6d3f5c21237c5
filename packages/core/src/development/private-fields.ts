import { classNameOf } from '#values/classes';
import { ContractUsageError } from '../errors/usage-error';
import { classWithPrivateFields } from '../guesses/fields';

/** No code outside a class can read its private fields, and half a rollback is worse than none. */
export function refusePrivateFields(prototype: object): void {
  const holder = classWithPrivateFields(prototype);
  if (holder === undefined) return;
  throw new ContractUsageError(
    `rollback cannot restore the #private fields of ${classNameOf(holder)}. ` +
      "Use TypeScript's private, or drop rollback and repair the object in the rescue of a @contract.",
  );
}
