// Which calls can be undone, and in which objects.
import { classNameOf, prototypeOf } from '#values/classes';
import { isPlainObject, isRecord } from '#values/kinds';
import { ContractUsageError } from '../base/errors/usage-error';
import { STATE } from '../base/keys';
import type { ClassPlan } from '../model/class-plan';
import { isDisposal } from '../model/member';
import { listing, type RollbackLists } from '../model/rollback-lists';
import { isSurelyInner, isUnderConstruction } from '../objects/activity';
import { planOf } from '../objects/lifecycle';
import { rulesThatHold } from '../objects/rules';
import { attachedState } from '../objects/state';
import { runners } from '../objects/undo/stretches';
import { Transaction } from '../objects/undo/transaction';
import type { Promised } from './attempt';
import type { Frame } from './frame';
import { checksRules } from './object-steps';

interface Undoable {
  readonly transaction: Transaction | undefined;
  readonly promised: readonly Promised[];
}

const NEVER: Undoable = { transaction: undefined, promised: [] };

/** Whether the argument gets its rollback from the same class as the receiver, or `include` lists it. */
function isUndoneWith({ rollbackFrom = [], lists = [] }: ClassPlan, argument: unknown): argument is object {
  if (!isRecord(argument)) return false;
  try {
    const listed = listing(lists, prototypeOf(argument));
    // Another library's proxy may refuse our key, so its class is asked first.
    const plan = listed === undefined && (STATE in argument || !isPlainObject(argument)) ? planOf(argument) : undefined;
    return listed ?? plan?.rollbackFrom?.some((declaration) => rollbackFrom.includes(declaration)) ?? false;
  } catch {
    return false;
  }
}

/** What an inner call or a `mutate` changes together with a call's object is undone with that call too. */
function shareWithCallers(objects: readonly object[], lists: readonly RollbackLists[]): void {
  for (const caller of runners() as readonly Transaction[]) {
    if (objects.some((object) => caller.covers(object)))
      for (const object of objects) coverOrGiveUp(caller, object, lists);
  }
}

/** `mutate` takes objects of any class, so one that cannot be restored is no mistake. It only prevents the undo. */
function coverOrGiveUp(transaction: Transaction, object: object, lists: readonly RollbackLists[]): void {
  try {
    transaction.cover(object, lists);
  } catch (error) {
    if (!(error instanceof ContractUsageError)) throw error;
    transaction.giveUp({ reason: `it cannot restore the #private fields within ${classNameOf(object)}` });
  }
}

function promisedBy(frame: Frame, object: object): Promised[] {
  const state = object === frame.self ? frame.watched : attachedState(object);
  if (!checksRules(frame, state) || isUnderConstruction(state)) return [];
  return [{ object, state, rules: rulesThatHold(state, state === frame.watched && frame.sound && !frame.awaited) }];
}

/** Begins the transaction of a call, if it has one. An inner call is undone by itself only for its rescue. */
export function beginUndoable(frame: Frame, rescues: boolean): Undoable {
  const { watched, mutation, exempt, self, args, program } = frame;
  if (mutation ? !mutation.undoable : exempt || !watched?.plan.rollback || isUnderConstruction(watched)) return NEVER;
  const lists = watched?.plan.lists ?? [];
  const objects = mutation?.objects ?? [
    self as object,
    ...new Set(args.filter((arg) => arg !== self && isUndoneWith(watched!.plan, arg)) as object[]),
  ];
  if (objects.length > 1) shareWithCallers(objects, lists);
  // A resource that has been released does not come back, so a disposal is never undone.
  if (!mutation && (isDisposal(program.plan.member) || (isSurelyInner(watched!) && !rescues))) return NEVER;
  const promised = objects.flatMap((object) => promisedBy(frame, object));
  const mayRefuse = (object: object): boolean => !mutation || planOf(object)?.rollback === true;
  const transaction = new Transaction(objects.filter(mayRefuse), lists);
  for (const object of objects) if (!mayRefuse(object)) coverOrGiveUp(transaction, object, []);
  return { transaction, promised };
}
