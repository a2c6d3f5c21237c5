import type { ConditionDescription, MemberDescription } from 'proviso';

export function conditionsOf({ requires, old, ensures, invariants }: MemberDescription): ConditionDescription[] {
  return [...requires, ...old, ...ensures, ...invariants];
}

export const hasContract = (member: MemberDescription): boolean =>
  conditionsOf(member).length > 0 || member.throws.length > 0 || member.rescue !== undefined;
