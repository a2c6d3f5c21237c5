import { chainOf, classNameOf, ownerOf } from '#values/classes';
import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import type { Class } from '../base/types/callable';
import type { ConditionDescription, ContractsDescription, MemberDescription } from '../base/types/description';
import { factsOf } from '../facts/facts';
import { classPlanOf } from '../model/class-plan';
import { successorOf } from '../model/class-records';
import type { Condition } from '../model/condition';
import { functionMemberOf } from '../model/function-records';
import { CONSTRUCTOR, createMember, sameMember, type Member } from '../model/member';
import { planMember, type Provenance } from '../model/member-plan';
import { memberOf, membersOf } from '../model/member-records';

function frozenList<T>(items: readonly T[]): readonly T[] {
  return Object.freeze([...items]);
}

function describeConditions(
  conditions: readonly (Condition & Provenance & { level: number })[],
): readonly ConditionDescription[] {
  return frozenList(
    conditions.map(({ guard, label, source, schemas, declaredBy, fromInterface, level, sampled }) =>
      Object.freeze({
        kind: guard ? 'guard' : 'assertion',
        guard: guard?.name,
        label,
        source,
        schemas: frozenList(schemas),
        details: Object.freeze({ ...guard?.details }),
        declaredBy,
        ...(fromInterface && { fromInterface }),
        level,
        ...(sampled !== undefined && { sampled }),
      }),
    ),
  );
}

function describeMember(member: Member): MemberDescription {
  const plan = planMember(member);
  return Object.freeze({
    contractName: plan.contractName,
    key: member.key,
    kind: member.kind,
    static: member.static,
    async: plan.flavor.startsWith('async'),
    generator: plan.flavor.endsWith('generator'),
    layer: plan.layer,
    parameters: frozenList(factsOf(member.original).parameters),
    requires: describeConditions(plan.requires.flat()),
    old: describeConditions(plan.olds),
    ensures: describeConditions(plan.ensures),
    invariants: describeConditions(plan.invariants),
    ...(plan.rescue && { rescue: describeConditions([plan.rescue])[0] }),
    throws: frozenList(plan.throws.map(({ allowed }) => frozenList(allowed))),
  });
}

/** The records of the functions that a call would reach. An override that inherits nothing hides its ancestor's. */
function reachableMembers(start: object): Member[] {
  // A class that a decorator has replaced keeps its checked functions, but has handed over their records.
  const successor = successorOf(start);
  if (successor !== undefined) return reachableMembers(successor);
  const chain = chainOf(start);
  // Another decorator may have copied the metadata of a class to a subclass of its own.
  const recorded = [...new Set(chain.flatMap((link) => membersOf(link)))].filter(({ kind }) => kind !== 'constructor');
  const reachable = recorded.filter((member) => {
    const owner = ownerOf(start, member.key);
    const nearest = recorded.find((other) => sameMember(other, member));
    return member.private || (member === nearest && member.holder === owner);
  });
  const inherited = (member: Member): number => -chain.indexOf(member.holder!);
  return reachable
    .filter((member) => member.declarations.length > 0 || member.wrapping !== undefined)
    .sort((a, b) => inherited(a) - inherited(b));
}

function describeClass(target: Class): ContractsDescription {
  const { prototype } = target;
  const { rules, watch, lazy, rollback, serial, except = [] } = classPlanOf(prototype);
  const own = memberOf(prototype, CONSTRUCTOR) ?? { ...createMember(CONSTRUCTOR, target), holder: prototype };
  const ancestors = chainOf(prototype)
    .slice(1)
    .flatMap((link) => memberOf(link, CONSTRUCTOR) ?? [])
    .filter(({ declarations }) => declarations.length > 0);
  const members = [own, ...ancestors, ...reachableMembers(prototype), ...reachableMembers(target)];
  return {
    name: classNameOf(target),
    invariants: describeConditions(rules),
    watch,
    lazy,
    ...(rollback && { rollback }),
    ...(serial && { serial }),
    ...(except.length > 0 && { except: frozenList(except) }),
    members: frozenList(members.map(describeMember)),
  };
}

/**
 * The contracts of a class or of a `withContract` function, merged with those it inherits, and read-only.
 *
 * @example getContracts(Account).invariants.map((rule) => rule.label);
 */
export function getContracts(target: { readonly prototype: unknown }): ContractsDescription {
  if (typeof target !== 'function') {
    throw misuse(`getContracts takes a class or a function, but got ${kindOf(target)}.`, getContracts);
  }
  const fn = target as unknown as Class;
  const member = functionMemberOf(fn);
  if (member === undefined && Object.hasOwn(fn.prototype ?? {}, 'constructor')) return Object.freeze(describeClass(fn));
  const name = member === undefined ? classNameOf(fn) : String(member.key);
  const members = frozenList(member === undefined ? [] : [describeMember(member)]);
  return Object.freeze({ name, invariants: frozenList([]), watch: undefined, lazy: false, members });
}
