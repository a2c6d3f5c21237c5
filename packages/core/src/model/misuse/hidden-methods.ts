import { chainOf, classNameOf, nameOfKey, prototypeOf } from '#values/classes';
import { misuse, type StackTop } from '../../base/errors/stack';
import { factsOf } from '../../facts/facts';
import { levelsAt } from '../levels';

/**
 * An arrow-function field in place of a contracted method would drop its contract without a word.
 * `late` says that other code has had the object since its construction, and may have put a stub on it.
 */
export function refuseHiddenMethods(object: object, top: StackTop, late = false): void {
  const prototype = prototypeOf(object);
  if (prototype === null) return;
  for (const key of Reflect.ownKeys(object)) {
    if (!(key in prototype)) continue;
    const level = levelsAt(prototype, { key, kind: 'method', static: false }).pop();
    const field: unknown = level && Reflect.get(object, key);
    if (level === undefined || typeof field !== 'function' || !factsOf(field).isArrow) continue;
    const declaresIt = (link: object): boolean => typeof link === 'function' && factsOf(link).declaresField(key, field);
    if (late && !chainOf(prototype.constructor).some(declaresIt)) continue;
    throw misuse(
      `The field ${nameOfKey(key)} of ${classNameOf(prototype)} is an arrow function that hides the contracted method ` +
        `of ${classNameOf(level.holder!)}, so its contract would not be checked. Make it a method.`,
      top,
    );
  }
}
