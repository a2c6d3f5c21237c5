import { chainOf, classNameOf } from '#values/classes';
import { ContractUsageError } from '../../base/errors/usage-error';
import { factsOf } from '../../facts/facts';

/** No code outside a class can read its private fields, and half a rollback is worse than none. */
export function refusePrivateFields(prototype: object): void {
  const holder = chainOf(prototype)
    .flatMap((link) => chainOf(link.constructor))
    .find((link) => typeof link === 'function' && factsOf(link).hasPrivateFields);
  if (holder === undefined) return;
  throw new ContractUsageError(
    `rollback cannot restore the #private fields of ${classNameOf(holder)}. ` +
      "Use TypeScript's private, or drop rollback and repair the object in the rescue of a @contract.",
  );
}
