import { classNameOf, nameOfKey, prototypeOf, sourceOf } from '#values/classes';
import { levelsAt } from '../declarations/levels';
import { misuse, type StackTop } from '../errors/stack';

/** A bound copy of the method, a spy or a MobX action still calls the method, and none of them is an arrow. */
function isArrow(value: unknown): boolean {
  return typeof value === 'function' && /^(async\s*)?(\(|[\w$]+\s*=>)/.test(sourceOf(value));
}

/** An arrow-function field in place of a contracted method would drop its contract without a word. */
export function refuseHiddenMethods(object: object, top: StackTop): void {
  const prototype = prototypeOf(object);
  if (prototype === null) return;
  for (const key of Reflect.ownKeys(object)) {
    if (!(key in prototype)) continue;
    const level = levelsAt(prototype, { key, kind: 'method', static: false }).pop();
    if (level === undefined || !isArrow(Reflect.get(object, key))) continue;
    throw misuse(
      `The field ${nameOfKey(key)} of ${classNameOf(prototype)} is an arrow function that hides the contracted method ` +
        `of ${classNameOf(level.holder!)}, so its contract would not be checked. Make it a method.`,
      top,
    );
  }
}
