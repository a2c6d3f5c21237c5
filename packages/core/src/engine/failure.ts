import { clip } from '#values/text';
import type { ContractError } from '../base/errors/contract-error';
import type { ContractViolationError } from '../base/errors/violation-error';
import { interfaceNotes, samplingNotes, type PlannedCondition } from '../model/member-plan';
import type { Place } from '../report/trace';
import { MUST_BE_SYNC } from '../report/verdict';
import { createViolation } from '../report/violation';
import type { Frame } from './frame';

export function conditionViolation(
  frame: Frame,
  condition: PlannedCondition,
  { clause, when }: Place,
  error: ContractError | string | undefined,
): ContractViolationError {
  const { contractName, className } = frame.program.plan;
  const { label, source, layer, guard, declaredBy } = condition;
  const inherited = !condition.fromInterface && declaredBy !== className && declaredBy !== '';
  const [type, headline] =
    clause === 'requires'
      ? (['precondition', `Precondition of ${contractName} failed`] as const)
      : clause === 'ensures'
        ? (['postcondition', `Postcondition of ${contractName} failed`] as const)
        : (['invariant', `Invariant of ${contractName} broken ${when} the call`] as const);
  return createViolation({
    type,
    blame: when === 'before' ? 'caller' : 'implementation',
    origin: guard ? 'guard' : 'assertion',
    contractName,
    layer,
    headline,
    label,
    source,
    error,
    cause: frame.threw ? frame.result : undefined,
    evidence: { call: frame, condition, clause },
    notes: [
      ...(inherited ? [`The condition is inherited from ${declaredBy}.`] : interfaceNotes(condition)),
      ...(clause === 'invariants' ? samplingNotes(condition) : []),
    ],
    top: frame.top,
  });
}

/** Names a condition in a usage error. */
export function subjectOf(frame: Frame, { label, source }: PlannedCondition, { clause }: Place): string {
  if (clause === 'old') return `The old of ${frame.contractName}`;
  return `The condition ${label === undefined ? clip(source, 200) : `'${label}'`} in ${clause} of ${frame.contractName}`;
}

/** What to do about a promise that the call cannot wait for. */
export function asyncAdvice(frame: Frame): string {
  const { member, name, flavor } = frame.program.plan;
  if (member.kind === 'constructor' || member.kind === 'setter' || flavor === 'generator') return MUST_BE_SYNC;
  return `${name} is synchronous, so it cannot wait: make it async, or add async: true if it returns a promise.`;
}
