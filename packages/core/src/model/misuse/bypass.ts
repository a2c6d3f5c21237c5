import { classNameOf } from '#values/classes';
import { ContractUsageError } from '../../base/errors/usage-error';
import type { Class } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';
import type { Member } from '../member';
import { functionsOf } from '../written-functions';

/** Invariants can be checked a little late, but a constructor's contract cannot. */
function refuse({ original, declarations }: Member): void {
  if (!declarations.some(({ requires, ensures, invariants }) => [...requires, ...ensures, ...invariants].length))
    return;
  const name = classNameOf(original);
  throw new ContractUsageError(
    `@contract on ${name}: as compiled here, "new ${name}" inside the class would skip the constructor's contract. ` +
      'Write "new this" in a static method, or construct it in a function outside the class.',
  );
}

/** `certain` says that an instance has passed by the constructor already. */
export function refuseBypass(constructor: Member, certain: boolean): void {
  const original = constructor.original as Class;
  // The source of a class that is compiled to a function does not include its methods.
  const methods = factsOf(original).hasClassSyntax ? [] : functionsOf(constructor.holder!.constructor as Class);
  const parts = [original, ...methods.map(({ written }) => written)];
  if (certain || parts.some((part) => factsOf(original).isConstructedBy(part))) refuse(constructor);
}
