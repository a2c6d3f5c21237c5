import { chainOf, classNameOf, sourceOf } from '#values/classes';
import { ContractUsageError } from '../errors/usage-error';
import { codeOf } from '../report/source';

const DECLARED = /(?<!static\s*)(?<=[;{}\s])(#[\p{ID_Continue}$]+)\s*(?=[=;}\n])/gu;
/** An `accessor` keeps its value in a private field. The rest is what compilers make of such fields for older targets. */
const LOWERED =
  /(?<!static\s*)(?<=[;{}\s])accessor\s+[\w$#]|private_?field_?init\w*\(_?this|__privateAdd\(this,(?!\s*\w*_instances)|\b_\w+\.set\(this,/i;

function hasPrivateFields(code: string): boolean {
  return LOWERED.test(code) || [...code.matchAll(DECLARED)].some(([, name]) => code.includes(`.${name}`));
}

/** No code outside a class can read its private fields, and half a rollback is worse than none. */
export function refusePrivateFields(prototype: object): void {
  const holder = chainOf(prototype.constructor).find(
    (link) => typeof link === 'function' && hasPrivateFields(codeOf(sourceOf(link))),
  );
  if (holder === undefined) return;
  throw new ContractUsageError(
    `rollback cannot restore the #private fields of ${classNameOf(holder)}. ` +
      "Use TypeScript's private, or drop rollback and repair the object in the rescue of a @contract.",
  );
}
