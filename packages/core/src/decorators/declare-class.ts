import { chainOf } from '#values/classes';
import { classRecordOf, interfacesOf, recordClass, type ClassRecord } from '../declarations/class-records';
import { anySurvivesErasure } from '../declarations/levels';
import { CONSTRUCTOR, type Member } from '../declarations/member';
import { ensureMember, membersOf } from '../declarations/member-records';
import { forgetClassPlan, optionsOf } from '../plan/class-plan';
import { optional } from '../report/optional-parts';
import { runtime } from '../runtime/settings';
import type { Class } from '../types/callable';
import { bind } from './bind';
import { replaceClass } from './replace-class';

function needsReplacing(prototype: object, forInvariant: boolean): boolean {
  if (forInvariant && optionsOf(prototype).lazy) return false;
  const members = [
    ...chainOf(prototype).flatMap(membersOf),
    ...interfacesOf(prototype).flatMap(({ members }) => members),
  ];
  return !runtime.erased || optionsOf(prototype).rollback || anySurvivesErasure(members);
}

/** What every class decorator does around its own declaration. Returns the class to use from then on. */
export function declareClass(
  target: Class,
  forInvariant: boolean,
  declare: (record: ClassRecord, constructor: Member) => void,
): Class {
  const { prototype } = target;
  const record = classRecordOf(prototype) ?? recordClass(prototype, { invariants: [], bind, replaced: false });
  const constructor = ensureMember(prototype, CONSTRUCTOR, target);
  declare(record, constructor);
  if (optionsOf(prototype).rollback) optional.refusePrivateFields?.(prototype);
  constructor.wrapping?.reset();
  forgetClassPlan(prototype);
  const replaces = !record.replaced && needsReplacing(prototype, forInvariant);
  bind(prototype, replaces);
  if (!replaces) return target;
  record.replaced = true;
  return replaceClass(target, constructor);
}
