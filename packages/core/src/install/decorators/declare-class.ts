import { chainOf } from '#values/classes';
import type { Class } from '../../base/types/callable';
import { forgetClassPlan } from '../../model/class-plan';
import { classRecordOf, interfacesOf, recordClass, type ClassRecord } from '../../model/class-records';
import { optionsOf } from '../../model/class-rules';
import { isKept } from '../../model/erasure';
import { CONSTRUCTOR, type Member } from '../../model/member';
import { ensureMember, membersOf } from '../../model/member-records';
import { refusePrivateFields } from '../../model/misuse/private-fields';
import { bind } from './bind';
import { replaceClass } from './replace-class';

function needsReplacing(prototype: object, forInvariant: boolean): boolean {
  if (forInvariant && optionsOf(prototype).lazy) return false;
  const members = [
    ...chainOf(prototype).flatMap(membersOf),
    ...interfacesOf(prototype).flatMap(({ members }) => members),
  ];
  return isKept(members, optionsOf(prototype));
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
  if (optionsOf(prototype).rollback) refusePrivateFields(prototype);
  constructor.wrapping?.reset();
  forgetClassPlan(prototype);
  const replaces = !record.replaced && needsReplacing(prototype, forInvariant);
  bind(prototype, replaces);
  if (!replaces) return target;
  record.replaced = true;
  return replaceClass(target, constructor);
}
