import { prototypeOf } from '#values/classes';
import type { StackTop } from '../base/errors/stack';
import { isolated } from '../base/isolated';
import { runtime } from '../base/settings';
import type { Callable } from '../base/types/callable';
import { assertionsApply, rulesApply } from '../model/assertion-scope';
import { createMember } from '../model/member';
import { planMember } from '../model/member-plan';
import { damageAfterMutate, earlierDamage } from '../objects/damage';
import { findBroken } from '../objects/rules';
import type { ObjectState } from '../objects/state';
import { snapshotOf } from '../objects/undo/own-fields';
import { startTrace } from '../report/explainer';
import { runFrame } from './call';
import { Frame } from './frame';
import { compileMutation } from './program';
import { rollsBack } from './recovery';

/** Runs the `body` of a `mutate` as a call on the object. */
export function runMutation(object: object, state: ObjectState | undefined, body: Callable, top: StackTop): unknown {
  const member = createMember({ key: 'mutate', kind: 'function', static: false }, body);
  const plan = planMember({ ...member, holder: state?.plan.prototype ?? prototypeOf(object) ?? undefined });
  const frame = new Frame(compileMutation(plan), body, undefined, [object], top, assertionsApply(), runtime.modes);
  // Only to place the blame: the change runs whatever this finds.
  const broken =
    state?.suspect &&
    rulesApply(state.plan.name, 'mutate') &&
    findBroken(state.object, state.plan, 'before', undefined);
  const before = broken ? earlierDamage(state) : undefined;
  // A rollback does the same and more.
  const snapshot = rollsBack(state, member) ? undefined : snapshotOf(object, state);
  frame.beginMutation(state, {
    damage: (changed, interleaved) => damageAfterMutate(changed, before, interleaved),
    end: (failed) => void (snapshot && isolated(plan.contractName, failed ? snapshot.restore : snapshot.release)),
  });
  return runFrame(frame, startTrace());
}
