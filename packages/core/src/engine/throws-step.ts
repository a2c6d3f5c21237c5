import { classNameOf } from '#values/classes';
import { isObject } from '#values/kinds';
import type { ContractViolationError } from '../base/errors/violation-error';
import { isSignal } from '../base/signals';
import type { ErrorClass } from '../base/types/options';
import { interfaceNotes } from '../model/member-plan';
import { enforced } from '../report/raise';
import { passesThrough } from '../report/verdict';
import { createViolation } from '../report/violation';
import { defineStep, type Frame } from './frame';

const namesOf = (classes: readonly ErrorClass[]): string => classes.map(({ name }) => name).join(', ');

function undeclared(
  frame: Frame,
  allowed: readonly ErrorClass[],
  source: string,
  notes: string[],
): ContractViolationError {
  const { contractName, layer, top, result: error } = frame;
  const thrown = isObject(error) ? classNameOf(error) : typeof error;
  const list = allowed.length === 0 ? 'nothing' : `only ${namesOf(allowed)}`;
  return createViolation({
    type: 'postcondition',
    blame: 'implementation',
    origin: 'assertion',
    contractName,
    layer,
    top,
    source,
    notes,
    cause: error,
    headline: `Postcondition of ${contractName} failed: it threw ${thrown}, but may throw ${list}`,
    // The error itself is the cause. Its message may quote an argument that is masked here.
    evidence: { call: frame },
  });
}

function checkThrows(frame: Frame): ContractViolationError | void {
  const error = frame.result;
  for (const level of frame.program.plan.throws) {
    const { allowed } = level;
    if (passesThrough(error) || isSignal(error)) return;
    const source = `throws: [${namesOf(allowed)}]`;
    frame.trace?.startLap();
    const listed = allowed.some((errorClass) => error instanceof errorClass);
    frame.trace?.endCheck({ clause: 'throws', when: 'after' }, { source }, listed, false);
    if (!listed)
      return enforced(undeclared(frame, allowed, source, interfaceNotes(level)), {
        condition: level,
        trace: frame.trace,
      });
  }
}

/** Ends a call whose body threw, once the invariants have been checked. */
export const rethrow = defineStep({
  rare: true,
  applies: (frame) => frame.threw,
  run: () => undefined,
  settle(frame) {
    const violation = frame.checks(frame.layer) && checkThrows(frame);
    if (violation) return violation;
    throw frame.result;
  },
  straight: () => [],
});
