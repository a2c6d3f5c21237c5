import { classNameOf, nameOfKey, prototypeOf } from '#values/classes';
import { levelsAt } from '../declarations/levels';
import { misuse, type StackTop } from '../errors/stack';
import { declaresField, isArrow } from '../guesses/fields';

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
    if (level === undefined || !isArrow(Reflect.get(object, key))) continue;
    if (late && !declaresField(prototype, key, Reflect.get(object, key))) continue;
    throw misuse(
      `The field ${nameOfKey(key)} of ${classNameOf(prototype)} is an arrow function that hides the contracted method ` +
        `of ${classNameOf(level.holder!)}, so its contract would not be checked. Make it a method.`,
      top,
    );
  }
}
