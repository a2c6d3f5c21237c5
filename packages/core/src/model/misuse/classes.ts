import { chainOf, classNameOf, nameOfKey } from '#values/classes';
import { misuse, type StackTop } from '../../base/errors/stack';
import { ContractUsageError } from '../../base/errors/usage-error';
import { classRecordOf } from '../class-records';
import { optionsOf, rulesOn } from '../class-rules';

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
  const unknown = optionsOf(prototype).except?.find((key) => !(key in prototype));
  if (unknown)
    throw misuse(
      `@invariant on ${classNameOf(prototype)}: except names ${nameOfKey(unknown)}, which is no method.`,
      top,
    );
}
