import { sharedState } from '../runtime/shared-state';
import type { Callable } from '../types/callable';
import type { Member } from './member';
import { readMetadata, writeMetadata } from './metadata';

const FUNCTION = Symbol.for('proviso.function.v1');

export function functionMemberOf(fn: object): Member | undefined {
  // Other wrappers copy a function's metadata to themselves, and are not that function.
  const member = readMetadata(FUNCTION, fn) as Member | undefined;
  return member?.wrapping?.wrapper === fn ? member : undefined;
}

export function recordFunction(wrapper: object, member: Member): void {
  writeMetadata(FUNCTION, member, wrapper);
}

/** The member that each wrapper stands for, wherever that wrapper has been copied to. */
export const wrappedMembers = sharedState('wrapped-members.v1', () => new WeakMap<object, Member>());

/** The function within each wrapper of a getter, `toString` or `toJSON`. Our own hooks stand for themselves. */
export const readers = sharedState('readers.v1', () => new WeakMap<object, Callable>());
