import { FUNCTION_RECORD, SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';
import type { Member } from './member';
import { readMetadata, writeMetadata } from './metadata';

export function functionMemberOf(fn: object): Member | undefined {
  // Other wrappers copy a function's metadata to themselves, and are not that function.
  const member = readMetadata(FUNCTION_RECORD, fn) as Member | undefined;
  return member?.wrapping?.wrapper === fn ? member : undefined;
}

export function recordFunction(wrapper: object, member: Member): void {
  writeMetadata(FUNCTION_RECORD, member, wrapper);
}

/** The member that each wrapper stands for, wherever that wrapper has been copied to. */
export const wrappedMembers = sharedState(SHARED.wrappedMembers, () => new WeakMap<object, Member>());
