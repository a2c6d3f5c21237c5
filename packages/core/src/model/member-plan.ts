import { classNameOf, nameOfKey, qualifiedName } from '#values/classes';
import type { ErrorClass } from '../base/types/options';
import type { Condition } from './condition';
import { hasBehaviour } from './erasure';
import { levelsAbove, levelsOf } from './levels';
import type { Flavor, Member } from './member';
import type { Declaration } from './options';

/** The class or the interface that declares something. */
export interface Provenance {
  readonly declaredBy: string;
  readonly fromInterface?: true | undefined;
}

export interface PlannedCondition extends Condition, Provenance {
  /** Tells apart the classes that declare something for the member, which may share a name. */
  readonly level: number;
  readonly layer: string | undefined;
  /** Where the `old` of its own declaration stands in the plan, or -1. */
  readonly oldIndex: number;
}

/** The contracts of one member of one class, merged along the class chain. Each list has ancestors first. */
export interface MemberPlan {
  readonly member: Member;
  readonly className: string;
  readonly name: string;
  readonly contractName: string;
  readonly layer: string | undefined;
  readonly flavor: Flavor;
  /** One list for each class that has preconditions. */
  readonly requires: readonly (readonly PlannedCondition[])[];
  readonly invariants: readonly PlannedCondition[];
  readonly olds: readonly PlannedCondition[];
  readonly ensures: readonly PlannedCondition[];
  /** That of the most derived class, and there the topmost. */
  readonly rescue: PlannedCondition | undefined;
  readonly throws: readonly (Provenance & { readonly allowed: readonly ErrorClass[] })[];
  /** Whether a call through `super` may reach guards or a rescue that this call has too. */
  readonly inheritsGuards: boolean;
}

function classNameFor({ holder }: Member): string {
  return holder === undefined ? '' : classNameOf(holder);
}

function provenanceOf(level: Member): Provenance {
  return { declaredBy: classNameFor(level), fromInterface: level.fromInterface };
}

/** What a message says of a condition that comes from an interface. */
export function interfaceNotes({ declaredBy, fromInterface }: Provenance): string[] {
  return fromInterface ? [`The condition comes from the interface ${declaredBy}.`] : [];
}

/** What a message says of an invariant that is sampled. */
export function samplingNotes({ sampled }: Condition): string[] {
  return sampled === undefined ? [] : ['The rule is sampled, so an earlier, unchecked call may be the cause.'];
}

/** An override of an async method returns a promise too, whether or not it is written as `async`. */
function flavorFor(member: Member, levels: readonly Member[]): Flavor {
  if (member.flavor !== 'sync') return member.flavor;
  if (levels.some((level) => level.flavor === 'async generator')) return 'async generator';
  const async = levels.some((level) => level.flavor === 'async' || level.declarations.some(({ async }) => async));
  return async ? 'async' : 'sync';
}

export function planMember(member: Member): MemberPlan {
  const levels = levelsOf(member);
  const withOld = levels.flatMap((level) => level.declarations).filter(({ old }) => old !== undefined);
  const layer = [...levels]
    .reverse()
    .flatMap((level) => level.declarations)
    .find((declaration) => declaration.layer !== undefined)?.layer;

  const collect = (pick: (declaration: Declaration) => readonly Condition[]): PlannedCondition[][] =>
    levels.map((level, index) =>
      level.declarations.flatMap((declaration) =>
        pick(declaration).map((condition) => ({
          // Written out, so that all conditions have one shape.
          label: condition.label,
          source: condition.source,
          schemas: condition.schemas,
          guard: condition.guard,
          test: condition.test,
          asyncTest: condition.asyncTest,
          sampled: condition.sampled,
          ...provenanceOf(level),
          level: index,
          layer: declaration.layer ?? layer,
          oldIndex: withOld.indexOf(declaration),
        })),
      ),
    );

  const className = classNameFor(member);
  const name = nameOfKey(member.key);
  return {
    member,
    className,
    name,
    contractName: qualifiedName(className, member.key),
    layer,
    flavor: flavorFor(member, levels),
    requires: collect(({ requires }) => requires).filter((conditions) => conditions.length > 0),
    invariants: collect(({ invariants }) => invariants).flat(),
    olds: collect(({ old }) => (old === undefined ? [] : [old])).flat(),
    ensures: collect(({ ensures }) => ensures).flat(),
    rescue: collect(({ rescue }) => (rescue ? [rescue] : []))
      .reverse()
      .flat()[0],
    throws: levels
      .filter((level) => level.declarations.some(({ throws }) => throws !== undefined))
      .map((level) => ({ ...provenanceOf(level), allowed: level.declarations.flatMap(({ throws }) => throws ?? []) })),
    inheritsGuards: hasBehaviour(levelsAbove(member)),
  };
}
