import { chainOf, ownerOf, prototypeOf } from '#values/classes';
import { interfacesOf } from './class-records';
import { sameMember, type Member, type MemberId } from './member';
import { memberOf, membersNotedFrom } from './member-records';

/** The declarations for a member on `holder`, on its ancestors and in its interfaces, the highest first. */
export function levelsAt(holder: object, id: MemberId): Member[] {
  return [
    ...interfacesOf(holder).flatMap(({ members }) => members.filter((member) => sameMember(member, id))),
    ...chainOf(holder)
      .flatMap((link) => memberOf(link, id) ?? [])
      .reverse(),
  ].filter((level) => level.declarations.length > 0);
}

/** The member and those that it overrides, as far as they declare anything, ancestors first. */
export function levelsOf(member: Member): Member[] {
  if (member.private || member.kind === 'constructor' || member.kind === 'function') return [member];
  if (member.holder !== undefined) return levelsAt(member.holder, member);
  return membersNotedFrom(member.metadata!)
    .filter((level) => sameMember(level, member))
    .reverse();
}

/** The levels that a call through `super` in the member's body would run. */
export function levelsAbove(member: Member): Member[] {
  const { holder, key, takesOver } = member;
  const levels = levelsOf(member).filter((level) => level !== member);
  if (holder === undefined || levels.length === 0) return levels;
  const parent = prototypeOf(holder) ?? {};
  const overridden = takesOver && memberOf(ownerOf(parent, key) ?? {}, member);
  return overridden ? levelsAbove(overridden) : levelsAt(parent, member);
}
