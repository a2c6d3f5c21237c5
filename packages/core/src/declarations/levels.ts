import { chainOf } from '#values/classes';
import { sameMember, type Member, type MemberId } from './member';
import { memberOf, membersNotedFrom } from './member-records';
import { hasGuard } from './options';

/** The declarations for a member on `holder` and on its ancestors, ancestors first. */
export function levelsAt(holder: object, id: MemberId): Member[] {
  return chainOf(holder)
    .flatMap((link) => memberOf(link, id) ?? [])
    .filter((level) => level.declarations.length > 0)
    .reverse();
}

/** The member and those that it overrides, as far as they declare anything, ancestors first. */
export function levelsOf(member: Member): Member[] {
  if (member.private || member.kind === 'constructor' || member.kind === 'function') return [member];
  if (member.holder !== undefined) return levelsAt(member.holder, member);
  return membersNotedFrom(member.metadata!)
    .filter((level) => sameMember(level, member))
    .reverse();
}

export function anyGuarded(members: readonly Member[]): boolean {
  return members.some((member) => member.declarations.some(hasGuard));
}
