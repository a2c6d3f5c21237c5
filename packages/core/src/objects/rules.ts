import { asAssertion } from '../base/assertions';
import type { StackTop } from '../base/errors/stack';
import type { Blame, ContractViolationError } from '../base/errors/violation-error';
import { sampling } from '../base/sampling';
import { forgetCulprit } from '../model/assertion-scope';
import type { ClassPlan } from '../model/class-plan';
import type { Rule } from '../model/class-rules';
import { interfaceNotes, samplingNotes } from '../model/member-plan';
import type { Invocation } from '../report/evidence';
import { raise } from '../report/raise';
import type { Trace } from '../report/trace';
import { errorOf, MUST_BE_SYNC } from '../report/verdict';
import { createViolation } from '../report/violation';
import { clearDamage, isRace, TAKE_TURNS } from './damage';
import type { ObjectState } from './state';

/** The first rule that did not answer `true`, and what it returned or threw instead. */
export interface Finding {
  readonly rule: Rule;
  readonly value: unknown;
  readonly threw: boolean;
}

/** Where a check took place, and who is blamed if it fails. */
export interface Occasion {
  readonly contractName: string;
  readonly layer?: string | undefined;
  /** Continues "Invariant of Account broken". */
  readonly how: string;
  readonly blame: Blame;
  /** A field to show even if the rule does not name it. */
  readonly field?: string | symbol;
  readonly call?: Invocation | undefined;
  readonly notes?: readonly string[];
  readonly cause?: unknown;
  readonly top: StackTop;
}

export function findBroken(
  object: object,
  plan: Pick<ClassPlan, 'rules'>,
  when: 'before' | 'after',
  trace: Trace | undefined,
): Finding | undefined {
  for (const rule of plan.rules) {
    const test = rule.test!;
    let value: unknown;
    let threw = false;
    trace?.startLap();
    forgetCulprit();
    try {
      value = asAssertion(test, object);
    } catch (error) {
      value = error;
      threw = true;
    }
    trace?.endCheck({ clause: 'class invariant', when }, rule, value, threw);
    if (threw || value !== true) return { rule, value, threw };
  }
  return undefined;
}

/** The rules that can be counted on to hold. With `sound`, the object has just passed its check. */
export function rulesThatHold({ object, plan }: ObjectState, sound: boolean): Rule[] {
  const holds = (rule: Rule): boolean => sound || !findBroken(object, { rules: [rule] }, 'before', undefined);
  // A sampled rule may have been skipped.
  return plan.rules.filter((rule) => rule.sampled === undefined && holds(rule));
}

function raceNotes({ serial }: ClassPlan, { how }: Occasion): string[] {
  return isRace(how) && !serial ? [TAKE_TURNS] : [];
}

/** The violation for a finding. It throws where the rule gave no verdict. */
export function violationOf(
  object: object,
  plan: ClassPlan,
  finding: Finding,
  occasion: Occasion,
): ContractViolationError {
  const { rule } = finding;
  const subject = `The invariant ${rule.label === undefined ? rule.source : `'${rule.label}'`} of ${plan.name}`;
  return createViolation({
    ...occasion,
    notes: [...interfaceNotes(rule), ...samplingNotes(rule), ...raceNotes(plan, occasion), ...(occasion.notes ?? [])],
    type: 'invariant',
    origin: 'assertion',
    headline: `Invariant of ${plan.name} broken ${occasion.how}`,
    label: rule.label,
    source: rule.source,
    error: errorOf(finding, subject, MUST_BE_SYNC, occasion.top, occasion.cause),
    evidence: { object, rule: rule.source, field: occasion.field, call: occasion.call },
  });
}

export function raiseFinding(
  object: object,
  plan: ClassPlan,
  finding: Finding,
  occasion: Occasion,
  trace?: Trace,
): void {
  raise(violationOf(object, plan, finding, occasion), { condition: finding.rule, trace, className: plan.name });
}

/** Runs the rules on an object that has a state. */
export function examine(state: ObjectState, when: 'before' | 'after', trace: Trace | undefined): Finding | undefined {
  const { skipped } = sampling;
  const finding = findBroken(state.object, state.plan, when, trace);
  // A rule that was skipped cannot clear the object.
  if (finding === undefined && (sampling.skipped === skipped || state.damage?.presumed)) clearDamage(state);
  return finding;
}

/** An undecorated subclass is checked before its own constructor has run. */
export function unfinishedNotes(plan: ClassPlan): string[] {
  if (plan.lazy || plan.finisher === plan.prototype) return [];
  return [`If the constructor of ${plan.name} had not finished yet, put a bare @invariant() on ${plan.name}.`];
}
