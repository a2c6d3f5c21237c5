import { isObject } from '#values/kinds';
import { misuse, type StackTop } from '../../base/errors/stack';
import { isSchema } from '../../schemas/validate';

function isClass(value: unknown): boolean {
  if (typeof value !== 'function' || isSchema(value)) return false;
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

/** Without its parentheses a decorator factory is itself applied, and would check nothing. */
export function refuseUncalled(decorator: string, given: readonly unknown[], top: StackTop): void {
  const [first, second] = given;
  const context = isObject(second) && 'addInitializer' in second ? second : undefined;
  if (given.length < 3 && context === undefined && !isClass(first)) return;
  const name: unknown = given.length === 3 ? second : Reflect.get(context ?? (first as object), 'name');
  throw misuse(`${decorator} on ${String(name)}: the parentheses are missing. Write ${decorator}(…).`, top);
}
