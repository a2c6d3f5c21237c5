import { chainOf, classNameOf, nameOfKey, prototypeOf, sourceOf } from '#values/classes';
import { levelsAt } from '../declarations/levels';
import { misuse, type StackTop } from '../errors/stack';

/** A bound copy of the method, a spy or a MobX action still calls the method, and none of them is an arrow. */
function isArrow(value: unknown): boolean {
  return typeof value === 'function' && /^(async\s*)?(\(|[\w$]+\s*=>)/.test(sourceOf(value));
}

/** Whether the code of the object's classes gives it this field, as written or as a compiler lowers it. */
function isDeclared(prototype: object, key: string | symbol, arrow: string): boolean {
  const code = chainOf(prototype.constructor)
    .flatMap((link) => (typeof link === 'function' ? sourceOf(link) : []))
    .join();
  if (typeof key === 'symbol') return code.includes(arrow);
  const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const name = `["']?${literal(key)}["']?`;
  const assigned = `(?:this\\d*[.[]|[{};\\n]\\s*)${name}\\]?\\s*=(?![=>]|\\s*this\\.${name}\\.bind\\b)`;
  const defined = `this\\d*\\)?,\\s*["']${name},`;
  return new RegExp(`${assigned}|${defined}|(?:\\]\\s*=|${name}:)\\s*${literal(arrow)}`).test(code);
}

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
    if (late && !isDeclared(prototype, key, sourceOf(Reflect.get(object, key)))) continue;
    throw misuse(
      `The field ${nameOfKey(key)} of ${classNameOf(prototype)} is an arrow function that hides the contracted method ` +
        `of ${classNameOf(level.holder!)}, so its contract would not be checked. Make it a method.`,
      top,
    );
  }
}
