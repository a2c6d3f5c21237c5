import { chainOf } from '#values/classes';
import { tagOf } from '#values/kinds';
import type { Callable, Class } from '../types/callable';
import { hasGuard } from './options';
import { memberOf, membersNotedFrom, sameMember, type Flavor, type Member, type MemberId } from './records';

export const CONSTRUCTOR = { key: 'constructor', kind: 'constructor', static: false } as const;

const FLAVORS: Readonly<Record<string, Flavor>> = {
  AsyncFunction: 'async',
  GeneratorFunction: 'generator',
  AsyncGeneratorFunction: 'async generator',
};

export function flavorOf(fn: unknown): Flavor {
  return FLAVORS[tagOf(fn)] ?? 'sync';
}

export function createMember(
  id: MemberId & { readonly private?: boolean },
  original: Callable | Class,
  metadata?: object,
): Member {
  return {
    key: id.key,
    kind: id.kind,
    static: id.static,
    private: id.private ?? false,
    holder: undefined,
    metadata,
    declarations: [],
    original,
    flavor: flavorOf(original),
    rule: undefined,
    wrapping: undefined,
  };
}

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
