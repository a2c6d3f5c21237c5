// The base class of an ORM fills a lazy object through methods of its own. Those calls must not start the checking.
import { chainOf, classNameOf, prototypeOf } from '#values/classes';
import { startStackAt, type StackTop } from '../base/errors/stack';
import type { Member } from '../model/member';

let filled: unknown;

/** Runs a getter, a setter or an inherited method of an object whose checking has not started. */
export function whileFilling(object: unknown, body: () => unknown): unknown {
  const outer = filled;
  filled = object;
  try {
    return body();
  } finally {
    filled = outer;
  }
}

/**
 * Whether a call of the member always starts the checking. A method that was assigned to the prototype is enumerable.
 * Sequelize adds such a method to a model, and calls it while it fills the object.
 */
export function alwaysStarts({ kind, inherited, holder, key }: Member): boolean {
  return kind === 'method' && !inherited && !(holder && Object.prototype.propertyIsEnumerable.call(holder, key));
}

/** A lazy class is not replaced, so only the stack tells that one of its constructors is running. */
export function isBeingFilled(object: object, top: StackTop, inherited: boolean): boolean {
  if (filled === object || !inherited) return filled === object;
  const { stack = '' } = startStackAt(new Error(), top);
  return chainOf(prototypeOf(object)).some((link) => stack.includes(` new ${classNameOf(link)} `));
}
