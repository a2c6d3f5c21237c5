import { explainByDefault } from '#explain';
import { nameOfKey, ownerOf } from '#values/classes';
import type { Class } from '../base/types/callable';
import type { Call, Guard } from '../base/types/guard';
import { wrapOn } from '../install/decorators/bind';
import { declareClass } from '../install/decorators/declare-class';
import { readTarget, type ClassTarget } from '../install/decorators/target';
import { memberOf } from '../model/member-records';
import { readContract } from '../model/options';

explainByDefault();

type Guards = Readonly<Record<string | symbol, Guard<Call>>>;

function addGuard({ value, reject }: ClassTarget, key: string | symbol, guard: unknown): void {
  const { prototype } = value;
  const id = { key, kind: 'method', static: false } as const;
  const owner = key === 'constructor' ? undefined : ownerOf(prototype, key);
  if (typeof (owner && Object.getOwnPropertyDescriptor(owner, key)!.value) !== 'function') {
    reject(`there is no method ${nameOfKey(key)}.`);
  }
  const declaration = readContract({ requires: guard }, 'contract', reject);
  if (memberOf(prototype, id)?.wrapping === undefined) wrapOn(prototype, owner!, id);
  const member = memberOf(prototype, id)!;
  member.declarations.unshift(declaration);
  member.wrapping!.reset();
}

/**
 * Makes a class decorator that puts a guard first in `requires` of each named method, own or inherited.
 * Like `@contract()` on the class, it binds every subclass.
 *
 * @example const adminOnly = guardMethods(() => ({ remove: auth('admin') }), '@adminOnly');
 */
export function guardMethods(
  guardsFor: (target: Class) => Guards,
  name?: string,
): <Given extends object>(target: Given, context?: { readonly kind: 'class' }) => Given;
export function guardMethods(guardsFor: (target: Class) => Guards, name = 'guardMethods'): unknown {
  return function decorate(...args: unknown[]): Class {
    const target = readTarget(name, args, decorate);
    if (target.kind !== 'class') return target.reject('it goes on a class.');
    return declareClass(target.value, false, () => {
      const guards = guardsFor(target.value);
      for (const key of Reflect.ownKeys(guards)) addGuard(target, key, guards[key]);
    });
  };
}
