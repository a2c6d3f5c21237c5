import { chainOf, classNameOf, sourceOf } from '#values/classes';
import { ContractUsageError } from '../errors/usage-error';

/** Comments, strings, templates and regular expressions, any of which may hold a quote or a `#`. */
const TEXT = /\/\/.*|\/\*[^]*?\*\/|(["'])(\\.|[^\\\n])*?\1|`(\\[^]|[^\\])*?`|(?<=[=(,:]\s*)\/(\\.|[^\\\n])+?\//g;
/** An `accessor` keeps its value in a private field. The rest is what compilers make of such fields for older targets. */
const FIELD =
  /(?<=[;{}\s])(?<!static\s+(accessor\s*)?)(#[^\s(]+?\s*[=;}\n]|accessor\s+[\w$#])|private_?field_?init\w*\(_?this(?![^)]*et: [gs]et_)|__privateAdd\(this,(?!\s*\w*_instances)|(?<![.\w])_[^\s.]+\.set\(this,/i;

function classWithPrivateFields(prototype: object): object | undefined {
  return chainOf(prototype.constructor).find(
    (link) => typeof link === 'function' && FIELD.test(sourceOf(link).replace(TEXT, '')),
  );
}

const known = new WeakMap<object, boolean>();

export function hasPrivateFields(prototype: object): boolean {
  if (!known.has(prototype)) known.set(prototype, classWithPrivateFields(prototype) !== undefined);
  return known.get(prototype)!;
}

/** No code outside a class can read its private fields, and half a rollback is worse than none. */
export function refusePrivateFields(prototype: object): void {
  const holder = classWithPrivateFields(prototype);
  if (holder === undefined) return;
  throw new ContractUsageError(
    `rollback cannot restore the #private fields of ${classNameOf(holder)}. ` +
      "Use TypeScript's private, or drop rollback and repair the object in the rescue of a @contract.",
  );
}
