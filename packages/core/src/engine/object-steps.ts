import { isObject } from '#values/kinds';
import type { StackTop } from '../base/errors/stack';
import type { ContractViolationError } from '../base/errors/violation-error';
import { STATE } from '../base/keys';
import { runtime } from '../base/settings';
import type { Class } from '../base/types/callable';
import { classPlanOf, excepts, inspectInstance, type ClassPlan } from '../model/class-plan';
import { isDisposal, type Member } from '../model/member';
import { isInner } from '../objects/activity';
import { addRules, covers } from '../objects/copied-methods';
import { BY_CONSTRUCTOR, damageOnExit, earlierDamage, noteDamage, presumeDamage } from '../objects/damage';
import { watchBeforeCall } from '../objects/fields';
import { alwaysStarts, isBeingFilled } from '../objects/filling';
import { finishConstruction, stateOf } from '../objects/lifecycle';
import { beginWork } from '../objects/reading';
import { examine, findBroken, unfinishedNotes, violationOf, type Finding, type Occasion } from '../objects/rules';
import type { Damage, ObjectState } from '../objects/state';
import { enforced } from '../report/raise';
import { defineStep, type Frame, type Step } from './frame';
import type { Piece } from './step';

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

export function checksRules(frame: Frame, state: ObjectState | undefined): state is ObjectState {
  return state !== undefined && frame.checks(frame.layer, state.plan.name);
}

function rulesPiece(frame: Frame, { watched, name, rules }: ClassPlan): Piece[] {
  return watched && frame.checks(frame.layer, name) ? [{ op: 'rules', rules }] : [];
}

/** The state of the receiver of a call. */
export function stateFor(self: unknown, member: Member, top: StackTop): ObjectState | undefined {
  if (!isObject(self)) return undefined;
  const { kind, inherited, holder, key } = member;
  const own = (self as { [STATE]?: ObjectState })[STATE];
  if (own?.object === self && !own.early && own.plan.prototype === holder) return own;
  let state = stateOf(self, alwaysStarts(member));
  if (state === undefined && kind === 'method' && !isBeingFilled(self, top, inherited)) state = stateOf(self);
  // A method that is only borrowed for one call is no part of the object.
  const copied =
    state?.plan.prototype !== holder && holder !== undefined && key in self && !Object.hasOwn(self, 'constructor');
  return copied ? addRules(self, state, holder) : state;
}

export const enter = defineStep({
  // A call begun in mode 'off' is tracked too, or switching the checks on would take its writes for outside ones.
  applies: (frame) => frame.asserting || runtime.mode === 'off' || frame.iteration === 'turning',
  run(frame) {
    const state = stateFor(frame.self, frame.program.plan.member, frame.top);
    frame.watch(state);
    if (state === undefined) return undefined;
    beginWork(state);
    if (!frame.checks(frame.layer, state.plan.name) || isInner(state)) return undefined;
    if (frame.exempt) return presumeDamage(state, `by ${frame.program.plan.name} or from outside`);
    watchBeforeCall(state, frame.top);
    const finding = examine(state, 'before', frame.trace);
    if (finding === undefined) frame.passEntry();
    return finding;
  },
  settle(frame, finding, threw) {
    if (threw) throw finding;
    if (finding === undefined) return;
    if (isDisposal(frame.program.plan.member)) return frame.exemptFromRules();
    const state = frame.watched!;
    const damage = earlierDamage(state);
    return fail(frame, state, finding as Finding, damage, {
      how: `${damage.how}, found before ${frame.program.plan.name}`,
    });
  },
  straight(frame, plan) {
    const { holder, key } = frame.program.plan.member;
    if (plan!.serial && frame.async) return undefined;
    // A method that was copied to another class brings rules that this plan does not have.
    return covers(plan!, holder) && !excepts(plan!, key) ? rulesPiece(frame, plan!) : undefined;
  },
});

/** While a call waited for its own preconditions, another may have begun, or have broken the object. */
export const reenter = defineStep({
  rare: true,
  applies: (frame) =>
    frame.awaited &&
    !frame.attempt &&
    !frame.exempt &&
    checksRules(frame, frame.watched) &&
    frame.watched.suspect &&
    !isInner(frame.watched),
  run: (frame) => examine(frame.watched!, 'before', frame.trace),
  settle: enter.settle,
  straight: () => [],
});

/** The check after the body, of the object whose state `pick` gives. */
export function leaveStep(pick: (frame: Frame) => ObjectState | undefined): Step {
  return defineStep({
    applies(frame) {
      const state = pick(frame);
      return (
        !frame.exempt && checksRules(frame, state) && !isInner(state) && (frame.awaited || !state.exitCheckDeferred)
      );
    },
    run: (frame) => examine(pick(frame)!, 'after', frame.trace),
    settle(frame, finding, threw) {
      if (threw) throw finding;
      if (finding === undefined) return;
      const state = pick(frame)!;
      const damage: Damage = frame.mutation
        ? frame.mutation.damage(state, frame.awaited)
        : damageOnExit(state, frame.program.plan.name, frame.awaited);
      return fail(frame, state, finding as Finding, damage);
    },
    straight: (frame, plan) => rulesPiece(frame, plan!),
  });
}

export const leave = leaveStep((frame) => frame.watched);

function startsWhenBuilt({ watched, lazy }: ClassPlan): boolean {
  return watched && !lazy;
}

function classOf(frame: Frame): ClassPlan {
  return classPlanOf((frame.receiver as Class).prototype);
}

/** Follows the body of a constructor, if no constructor that we can see has yet to run. */
export const finish = defineStep({
  applies: (frame) => !frame.threw && classOf(frame).finisher === frame.program.plan.member.holder,
  run(frame) {
    const plan = classOf(frame);
    inspectInstance(plan, frame.self as object, frame.top);
    const checked = frame.checks(frame.layer, plan.name) && startsWhenBuilt(plan);
    return checked ? findBroken(frame.self as object, plan, 'after', frame.trace) : undefined;
  },
  settle(frame, finding, threw) {
    if (threw) throw finding;
    const plan = classOf(frame);
    if (startsWhenBuilt(plan)) finishConstruction(frame.self as object, plan);
    if (finding === undefined) return;
    return fail(frame, stateOf(frame.self)!, finding as Finding, BY_CONSTRUCTOR, {
      notes: unfinishedNotes(plan),
    });
  },
  straight(frame, plan) {
    if (plan!.finisher !== frame.program.plan.member.holder) return [];
    if (!plan!.instanceInspected) return undefined;
    return startsWhenBuilt(plan!) ? [...rulesPiece(frame, plan!), { op: 'finish' }] : [];
  },
});
