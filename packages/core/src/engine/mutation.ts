import { prototypeOf } from '#values/classes';
import type { StackTop } from '../base/errors/stack';
import { isolated } from '../base/isolated';
import { runtime } from '../base/settings';
import type { Callable } from '../base/types/callable';
import { assertionsApply, rulesApply } from '../model/assertion-scope';
import { createMember } from '../model/member';
import { planMember, type MemberPlan } from '../model/member-plan';
import { enterBody, isUnderConstruction, leaveBody } from '../objects/activity';
import { damageAfterMutate, earlierDamage } from '../objects/damage';
import { findBroken } from '../objects/rules';
import type { Damage, ObjectState } from '../objects/state';
import { needsTurn, queueOf, takeTurn } from '../objects/turns/turns';
import { snapshotOf } from '../objects/undo/own-fields';
import { startTrace } from '../report/explainer';
import { runFrame } from './call';
import { Frame } from './frame';
import { compileMutation } from './program';

/** An object that `mutate` changes. Erased invariants leave it without a state. */
export type Target = readonly [object: object, state: ObjectState | undefined];

/** Only to place the blame: the change runs whatever this finds. */
function knownDamage(state: ObjectState): Damage | undefined {
  const { suspect, plan, object } = state;
  const broken = suspect && rulesApply(plan.name, 'mutate') && findBroken(object, plan, 'before', undefined);
  return broken ? earlierDamage(state) : undefined;
}

function runChange(
  plan: MemberPlan,
  targets: readonly Target[],
  given: object,
  top: StackTop,
  waitedMs?: number,
): unknown {
  const states = [...new Set(targets.flatMap(([, state]) => state ?? []))];
  const [state, ...others] = states;
  const body = (): unknown => {
    others.forEach(enterBody);
    try {
      return Reflect.apply(plan.member.original, undefined, [given]);
    } finally {
      others.forEach(leaveBody);
    }
  };
  const frame = new Frame(
    compileMutation(plan, others),
    body,
    undefined,
    [given],
    top,
    assertionsApply(),
    runtime.modes,
  );
  const before = new Map(states.map((each) => [each, knownDamage(each)]));
  const objects = targets.map(([object]) => object);
  // One object of a class without `rollback` gets only its own fields back.
  const undoable = objects[0] !== given || (state?.plan.rollback === true && !isUnderConstruction(state));
  const snapshot = undoable ? undefined : snapshotOf(given, state);
  frame.beginMutation(state, {
    objects,
    others,
    undoable,
    damage: (changed, interleaved) => damageAfterMutate(changed, before.get(changed), interleaved),
    end: (failed) => void (snapshot && isolated(plan.contractName, failed ? snapshot.restore : snapshot.release)),
  });
  return runFrame(frame, startTrace(waitedMs));
}

/** Runs `change(given)` as one call on all the targets. */
export function runMutation(targets: readonly Target[], change: Callable, given: object, top: StackTop): unknown {
  const [object, state] = targets[0]!;
  const member = createMember({ key: 'mutate', kind: 'function', static: false }, change);
  const plan = planMember({ ...member, holder: state?.plan.prototype ?? prototypeOf(object) ?? undefined });
  const waiting = targets.flatMap(([, each]) =>
    each && plan.flavor === 'async' && needsTurn(each, 'mutate') ? each : [],
  );
  // In one order for everybody, so that no two of these can wait for each other.
  const turns = [...new Set(waiting)].sort((a, b) => queueOf(a).rank - queueOf(b).rank);
  const from = (index: number, woken: StackTop, waitedMs?: number): unknown =>
    index === turns.length
      ? runChange(plan, targets, given, woken, waitedMs)
      : takeTurn(turns[index]!, plan.contractName, (next = woken, ms) =>
          from(index + 1, next, ms === undefined ? waitedMs : ms + (waitedMs ?? 0)),
        );
  return from(0, top);
}
