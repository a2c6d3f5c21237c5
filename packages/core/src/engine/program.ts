import type { MemberPlan, PlannedCondition } from '../model/member-plan';
import type { ObjectState } from '../objects/state';
import type { Place } from '../report/trace';
import { body } from './body-step';
import { assertionStep, guardStep, oldStep, type Group } from './condition-steps';
import type { Program, Step } from './frame';
import { iterate } from './iteration';
import { enter, finish, leave, leaveStep, reenter } from './object-steps';
import { begin, recover } from './recovery';
import { rethrow } from './throws-step';

const REQUIRES: Place = { clause: 'requires', when: 'before' };

function stepsOf(conditions: readonly PlannedCondition[], place: Place, alternative?: Group['alternative']): Step[] {
  const group = { last: conditions.at(-1), alternative };
  return conditions.map((condition) =>
    condition.guard ? guardStep(condition, place) : assertionStep(condition, place, group),
  );
}

/** Where several classes have preconditions, all guards come first. The most derived class is asked first. */
function preconditions({ requires: levels, layer }: MemberPlan): Step[] {
  if (levels.length < 2) return stepsOf(levels.flat(), REQUIRES);
  const guards = levels.flat().filter(({ guard }) => guard);
  const alternatives = levels
    .map((level) => level.filter(({ guard }) => !guard))
    .filter((level) => level.length > 0)
    .reverse();
  return [
    ...stepsOf(guards, REQUIRES),
    ...alternatives.flatMap((level, index) =>
      stepsOf(level, REQUIRES, { first: index === 0, last: index === alternatives.length - 1, layer }),
    ),
  ];
}

/** The order of checks. This is the only place that knows it. */
export function compile(plan: MemberPlan, watched: boolean): Program {
  const recovers = watched || plan.rescue !== undefined;
  const ifWatched = (step: Step): Step[] => (watched ? [step] : []);
  const invariants = (when: Place['when']): Step[] => stepsOf(plan.invariants, { clause: 'invariants', when });
  const sequence = (requires: Step[], olds: Step[]): Step[] => [
    ...ifWatched(enter),
    ...requires,
    ...invariants('before'),
    ...olds,
    ...ifWatched(reenter),
    ...(recovers ? [begin, body, recover] : [body]),
    ...(plan.member.kind === 'constructor' ? [finish] : ifWatched(leave)),
    ...invariants('after'),
    rethrow,
    iterate,
    ...stepsOf(plan.ensures, { clause: 'ensures', when: 'after' }),
  ];

  const olds = plan.olds.map((old) => oldStep(old, { clause: 'old', when: 'before' }));
  const guards = [...plan.requires.flat(), ...plan.ensures].flatMap(({ guard }) => guard ?? []);
  const told = guards.some(({ returned, ended }) => returned ?? ended);
  return {
    plan,
    steps: sequence(preconditions(plan), olds),
    turn: sequence([], []),
    firstOld: olds[0],
    guards,
    watched,
    tellsEnd: guards.some(({ ended }) => ended),
    continues:
      told ||
      plan.rescue !== undefined ||
      plan.inheritsGuards ||
      plan.ensures.length + plan.invariants.length + plan.throws.length > 0,
  };
}

/** A call with no check on entry, and nothing but the class's invariants after it. */
export function compileMutation(plan: MemberPlan, others: readonly ObjectState[]): Program {
  const leaves = [leave, ...others.map((state) => leaveStep(() => state))];
  return { ...compile(plan, true), steps: [begin, body, recover, ...leaves, rethrow], continues: true };
}
