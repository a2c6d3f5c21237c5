import { nameOfKey, qualifiedName } from '#values/classes';
import { asAssertion } from '../base/assertions';
import type { StackTop } from '../base/errors/stack';
import { withoutSampling } from '../base/sampling';
import { modeOf } from '../base/settings';
import { factsOf } from '../facts/facts';
import { rulesApply } from '../model/assertion-scope';
import { startTrace } from '../report/explainer';
import { raise } from '../report/raise';
import type { Trace } from '../report/trace';
import { mayBeInnerWrite } from './activity';
import { clearDamage, earlierDamage, noteDamage } from './damage';
import { beginWork } from './reading';
import { examine, findBroken, unfinishedNotes, violationOf, type Finding } from './rules';
import type { Damage, ObjectState } from './state';

/** A change that has just been made. */
export interface Write {
  readonly field: string | symbol;
  /** Whether it was made within the field's value. */
  readonly nested: boolean;
  readonly value: unknown;
  readonly undo: () => void;
  readonly top: StackTop;
}

/** Ask before the write is made. */
export function isCheckedWrite(state: ObjectState, field: string | symbol): boolean {
  beginWork(state);
  return state.depth === 0 && rulesApply(state.plan.name, field) && !mayBeInnerWrite(state);
}

/** What else may have broken the object. If the rule does not name the field, the object may have been broken before. */
function suspectFor(state: ObjectState, { field }: Write, { rule }: Finding, enforced: boolean): Damage | undefined {
  const unrelated = enforced && !factsOf(rule.source).properties.includes(nameOfKey(field));
  return unrelated || state.damage !== undefined || state.suspended !== undefined ? earlierDamage(state) : undefined;
}

function refuse(state: ObjectState, write: Write, finding: Finding, trace: Trace | undefined): void {
  const { object, plan } = state;
  const contractName = qualifiedName(plan.name, write.field);
  const enforced = modeOf(contractName, undefined, plan.name) === 'enforce';
  const what = `a ${write.nested ? 'change within' : 'write to'} ${nameOfKey(write.field)}`;
  const notes = [
    ...(enforced ? ['To change several fields at once, use mutate.', 'The write was undone.'] : []),
    ...(state.rescan ? unfinishedNotes(plan) : []),
  ];
  const occasion = {
    contractName,
    field: write.field,
    top: write.top,
    notes,
  };
  const own: Damage = { how: `by ${what}`, blame: 'caller' };
  const suspect = suspectFor(state, write, finding, enforced);

  // A message shows the refused value, so both are made before the undo that tells which of them is true.
  let violations;
  try {
    violations = [own, ...(suspect ? [{ ...suspect, how: `${suspect.how}, found after ${what}` }] : [])].map(
      ({ how, blame }) => violationOf(object, plan, finding, { ...occasion, how, blame }),
    );
  } finally {
    // Other owners of a nested value must not check the steps of the undo.
    if (enforced || violations === undefined) asAssertion(write.undo, undefined);
  }
  const brokenBefore =
    suspect && (!enforced || withoutSampling(() => findBroken(object, plan, 'after', undefined)) !== undefined);
  if (!enforced) noteDamage(state, suspect ?? own);
  else if (!brokenBefore) clearDamage(state);
  raise(violations[brokenBefore ? 1 : 0]!, { condition: finding.rule, trace, className: plan.name });
}

function check(state: ObjectState, write: Write, trace: Trace | undefined): void {
  const finding = examine(state, 'after', trace);
  if (finding !== undefined) refuse(state, write, finding, trace);
}

/** Checks the invariants after a write from outside, and undoes the write if they refuse it. */
export function checkWrite(state: ObjectState, write: Write): void {
  const trace = startTrace();
  if (trace === undefined) return check(state, write, undefined);
  const name = qualifiedName(state.plan.name, write.field);
  trace.cover(name, 'write', () => check(state, write, trace), write.nested ? undefined : write);
}
