import { prototypeOf } from '#values/classes';
import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import { isolated } from '../base/isolated';
import type { Callable } from '../base/types/callable';
import { startCall } from '../engine/call';
import { Frame } from '../engine/frame';
import { compileMutation } from '../engine/program';
import { rollsBack } from '../engine/recovery';
import { rulesApply } from '../model/assertion-scope';
import { createMember } from '../model/member';
import { planMember } from '../model/member-plan';
import { damageAfterMutate, earlierDamage } from '../objects/damage';
import { openObject } from '../objects/open';
import { findBroken } from '../objects/rules';
import { snapshotOf } from '../objects/undo/own-fields';

/**
 * Runs `change` as one call on the object, with no check on entry: to change several fields at once, or to repair
 * a broken object. If it throws or leaves the object broken, the object's own fields are put back.
 *
 * @example mutate(period, (p) => { p.start = 10; p.end = 20; });
 */
export function mutate<T extends object, Result>(object: T, change: (object: T) => Result): Result {
  const state = openObject(object, mutate, 'mutate');
  if (typeof change !== 'function') throw misuse(`mutate takes a function, but got ${kindOf(change)}.`, mutate);
  const body = change as Callable;
  const member = createMember({ key: 'mutate', kind: 'function', static: false }, body);
  const plan = planMember({
    ...member,
    holder: state?.plan.prototype ?? prototypeOf(object) ?? undefined,
    declarations: [],
  });
  const frame = new Frame(compileMutation(plan), body, undefined, [object], mutate);
  frame.watched = state;
  // Only to place the blame: the change runs whatever this finds.
  const broken =
    state?.suspect &&
    rulesApply(state.plan.name, 'mutate') &&
    findBroken(state.object, state.plan, 'before', undefined);
  const before = broken ? earlierDamage(state) : undefined;
  // A rollback does the same and more.
  const snapshot = rollsBack(frame) ? undefined : snapshotOf(object, state);
  frame.mutation = {
    damage: (changed, interleaved) => damageAfterMutate(changed, before, interleaved),
    end: (failed) => void (snapshot && isolated(frame.contractName, failed ? snapshot.restore : snapshot.release)),
  };
  return startCall(frame) as Result;
}
