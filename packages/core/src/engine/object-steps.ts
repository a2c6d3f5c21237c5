import { isObject } from '#values/kinds';
import type { ContractViolationError } from '../base/errors/violation-error';
import { STATE } from '../base/keys';
import { runtime } from '../base/settings';
import type { Class } from '../base/types/callable';
import { classPlanOf, type ClassPlan } from '../model/class-plan';
import { interfacesOf } from '../model/class-records';
import { isDisposal } from '../model/member';
import { refuseUnknownExceptions } from '../model/misuse/classes';
import { refuseHiddenMethods } from '../model/misuse/hidden-methods';
import { isInner } from '../objects/activity';
import { addRules } from '../objects/copied-methods';
import { BY_CONSTRUCTOR, damageOnExit, earlierDamage, noteDamage } from '../objects/damage';
import { alwaysStarts, isBeingFilled } from '../objects/filling';
import { finishConstruction, rescan, stateOf } from '../objects/lifecycle';
import { beginWork } from '../objects/reading';
import { examine, findBroken, unfinishedNotes, violationOf, type Finding, type Occasion } from '../objects/rules';
import type { Damage, ObjectState } from '../objects/state';
import { enforced } from '../report/raise';
import type { Frame } from './frame';
import { defineStep } from './step';

function fail(
  frame: Frame,
  state: ObjectState,
  finding: Finding,
  damage: Damage,
  more?: Partial<Occasion>,
): ContractViolationError | undefined {
  noteDamage(state, damage);
  const { contractName, layer, top } = frame;
  const cause = frame.threw ? frame.result : undefined;
  const call = frame.mutation ? undefined : frame;
  const occasion = { contractName, layer, top, how: damage.how, blame: damage.blame, cause, call, ...more };
  const circumstances = { condition: finding.rule, trace: frame.trace, className: state.plan.name };
  return enforced(violationOf(state.object, state.plan, finding, occasion), circumstances);
}

function checksRules(frame: Frame): boolean {
  return frame.watched !== undefined && frame.checks(frame.layer, frame.watched.plan.name);
}

function stateFor({ self, program, top }: Frame): ObjectState | undefined {
  if (!isObject(self)) return undefined;
  const { kind, inherited, holder, key } = program.plan.member;
  const own = (self as { [STATE]?: ObjectState })[STATE];
  if (own?.object === self && !own.early && own.plan.prototype === holder) return own;
  let state = stateOf(self, alwaysStarts(program.plan.member));
  if (state === undefined && kind === 'method' && !isBeingFilled(self, top, inherited)) state = stateOf(self);
  // A method that is only borrowed for one call is no part of the object.
  const copied =
    state?.plan.prototype !== holder && holder !== undefined && key in self && !Object.hasOwn(self, 'constructor');
  return copied ? addRules(self, state, holder) : state;
}

export const enter = defineStep({
  op: 'enter',
  // A call begun in mode 'off' is tracked too, or switching the checks on would take its writes for outside ones.
  applies: (frame) => frame.asserting || runtime.mode === 'off' || frame.iteration === 'turning',
  run(frame) {
    const state = (frame.watched = stateFor(frame));
    if (state === undefined) return undefined;
    beginWork(state);
    const { member, name } = frame.program.plan;
    frame.exempt = !!state.plan.except?.length && state.plan.except.includes(member.key);
    if (!checksRules(frame) || isInner(state)) return undefined;
    if (frame.exempt)
      return void (state.damage ??= { how: `by ${name} or from outside`, blame: 'implementation', presumed: true });
    // The call that starts the checking of a lazy object may come from its constructor, before all fields exist.
    if (state.rescan && (state.entered || !state.plan.lazy)) rescan(state, frame.top);
    state.entered = true;
    return examine(state, 'before', frame.trace);
  },
  settle(frame, finding, threw) {
    if (threw) throw finding;
    if (finding === undefined || (frame.exempt = isDisposal(frame.program.plan.member))) return;
    const state = frame.watched!;
    const damage = earlierDamage(state);
    return fail(frame, state, finding as Finding, damage, {
      how: `${damage.how}, found before ${frame.program.plan.name}`,
    });
  },
});

/** While a call waited for its own preconditions, another may have begun, or have broken the object. */
export const reenter = defineStep({
  op: 'none',
  rare: true,
  applies: (frame) =>
    frame.awaited && !frame.exempt && checksRules(frame) && frame.watched!.suspect && !isInner(frame.watched!),
  run: (frame) => examine(frame.watched!, 'before', frame.trace),
  settle: enter.settle,
});

export const leave = defineStep({
  op: 'leave',
  applies: (frame) =>
    !frame.exempt &&
    checksRules(frame) &&
    !isInner(frame.watched!) &&
    (frame.awaited || !frame.watched!.exitCheckDeferred),
  run: (frame) => examine(frame.watched!, 'after', frame.trace),
  settle(frame, finding, threw) {
    if (threw) throw finding;
    if (finding === undefined) return;
    const state = frame.watched!;
    const damage: Damage = frame.mutation
      ? frame.mutation.damage(state, frame.awaited)
      : damageOnExit(state, frame.program.plan.name, frame.awaited);
    return fail(frame, state, finding as Finding, damage);
  },
});

function classOf(frame: Frame): ClassPlan {
  return classPlanOf((frame.receiver as Class).prototype);
}

/** Follows the body of a constructor, if no constructor that we can see has yet to run. */
export const finish = defineStep({
  op: 'finish',
  applies: (frame) => !frame.threw && classOf(frame).finisher === frame.program.plan.member.holder,
  run(frame) {
    const plan = classOf(frame);
    if (!plan.instanceInspected) {
      for (const level of interfacesOf(plan.prototype)) level.verify(frame.self as object, frame.top);
      refuseHiddenMethods(frame.self as object, frame.top);
      refuseUnknownExceptions(plan.prototype, frame.top);
    }
    plan.instanceInspected = true;
    const checked = frame.checks(frame.layer, plan.name) && plan.watched && !plan.lazy;
    return checked ? findBroken(frame.self as object, plan, 'after', frame.trace) : undefined;
  },
  settle(frame, finding, threw) {
    if (threw) throw finding;
    const plan = classOf(frame);
    if (plan.watched && !plan.lazy) finishConstruction(frame.self as object, plan);
    if (finding === undefined) return;
    return fail(frame, stateOf(frame.self)!, finding as Finding, BY_CONSTRUCTOR, {
      notes: unfinishedNotes(plan),
    });
  },
});
