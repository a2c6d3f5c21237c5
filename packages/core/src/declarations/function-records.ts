import 'reflect-metadata/lite';
import type { Member } from './member';

const FUNCTION = Symbol.for('proviso.function.v1');

export function functionMemberOf(fn: object): Member | undefined {
  // Other wrappers copy a function's metadata to themselves, and are not that function.
  const member = Reflect.getOwnMetadata(FUNCTION, fn) as Member | undefined;
  return member?.wrapping?.wrapper === fn ? member : undefined;
}

export function recordFunction(wrapper: object, member: Member): void {
  Reflect.defineMetadata(FUNCTION, member, wrapper);
}
