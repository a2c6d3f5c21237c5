import type { Callable } from '../../base/types/callable';
import { wrappedMembers } from '../../model/function-records';
import { flavorOf, type Member } from '../../model/member';
import { disguise } from './disguise';
import { WrappedMember } from './wrapped-member';

/**
 * The wrapper that runs the member's contracts around `visible`, the function now in the member's place.
 * Stacked contracts share one wrapper: the outermost, if someone else's decorator stands between them.
 */
export function wrap(
  member: Member,
  visible: Callable,
  body: Callable = visible,
  flavor = flavorOf(visible, member),
): Callable {
  if (member.wrapping?.wrapper === visible) {
    member.wrapping.reset();
    return visible;
  }
  member.wrapping?.retire();
  if (flavor !== 'sync') member.flavor = flavor;
  const { wrapper } = new WrappedMember(member, body);
  disguise(wrapper, visible);
  wrappedMembers.set(wrapper, member);
  return wrapper;
}
