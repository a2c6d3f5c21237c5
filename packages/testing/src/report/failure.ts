import { inspect, types } from 'node:util';
import { ContractError, ContractUsageError, ContractViolationError } from 'proviso';
import type { Subject } from '../plan/subject';
import type { StandIns } from '../run/stand-ins';
import type { Performed, Trace } from '../run/step';
import { omissionNote } from './omitted';
import { hangText } from './overlap-code';
import { sequenceCode } from './sequence';

interface Failure {
  readonly subject: Subject;
  readonly standIns: StandIns;
  readonly seed: number;
  readonly timeoutMs: number;
  readonly trace: Trace;
  /** Whether the sequence failed again when it was run a second time. */
  readonly repeats: boolean;
}

export const describeThrown = (error: unknown): string =>
  types.isNativeError(error) || error instanceof Error
    ? `${error.name}: ${error.message}`
    : `Thrown: ${inspect(error)}`;

function explanationOf({ step, error, thrower, caught }: Performed): string | undefined {
  const { member, factory } = step.operation;
  const name = factory ? 'create' : member.contractName;
  if (caught) return `${name} caught this violation, so the sequence does not throw it.`;
  if (error instanceof ContractViolationError) {
    if (error.type !== 'precondition') return undefined;
    if (factory) return 'create made a call that was refused. It has to build an object every time.';
    return (
      `${name} made a call that was refused. Only a refusal by its own preconditions is skipped.\n` +
      'If its callers are meant to be refused here, add the rule to its requires, as a schema or a guard(). ' +
      'If not, fix the call that it makes.'
    );
  }
  if (thrower !== undefined && !(error instanceof ContractUsageError))
    return `This was thrown by ${thrower}.\nMake it handle this case without throwing, or fix the code that led to the case.`;
  if (error instanceof ContractUsageError || factory) return undefined;
  return `If ${name} is meant to throw this, list it in throws. If the call is wrong, refuse it in requires.`;
}

function notesOn({ trace, repeats }: Failure, last: Performed): string[] {
  const guessed = trace.calls.flatMap(({ step: { operation } }) =>
    operation.sources.some(({ origin }) => origin === 'type') ? operation.member.contractName : [],
  );
  return [
    last.ending === 'failed' && explanationOf(last),
    ...new Set(trace.calls.map(({ step }) => omissionNote(step.operation))),
    !repeats &&
      'The sequence did not fail a second time: it depends on chance, the clock, or state outside the object.',
    guessed.length > 0 &&
      `Arguments of ${[...new Set(guessed)].join(', ')} came from declared types, where an enum or a union is any string or number.`,
  ].filter((note) => typeof note === 'string');
}

/** Of several calls that failed, `Promise.all` throws the error of the first to end. */
function culpritOf({ calls, hung, mismatch }: Trace): Performed {
  const candidates = calls.filter(({ ending }) => ending === (hung ? 'pending' : 'failed'));
  return mismatch?.call ?? candidates.reduce((first, call) => (call.end < first.end ? call : first));
}

function describeHang({ subject, trace, timeoutMs }: Failure): string {
  const stuck = trace.calls.filter(({ ending }) => ending === 'pending');
  return [
    ...new Set(stuck.map((call) => `${hangText(call, timeoutMs)}.`)),
    'If it is only slow, raise timeoutMs. A call may wait for another only if concurrency is 2 or more.',
    ...(stuck.some(({ step }) => subject.inTurn?.includes(step.operation))
      ? [
          'Under serial, a call that waits holds up all later async calls. If it is meant to wait, list its method in except.',
        ]
      : []),
  ].join('\n');
}

export function failureError(failure: Failure): ContractError {
  const { subject, standIns, seed, trace } = failure;
  const last = culpritOf(trace);
  const sequence = sequenceCode(subject, trace, standIns, failure.timeoutMs).join('\n');
  const paragraphs = [
    `checkContracts(${subject.name}) found a failure:`,
    sequence.replace(/^/gm, '  '),
    trace.mismatch?.text ?? (trace.hung ? describeHang(failure) : describeThrown(last.error)),
    [...notesOn(failure, last), `Repeat this check with { seed: ${seed} }.`].join('\n'),
  ];
  return new ContractError(paragraphs.join('\n\n'), {
    code: 'CHECK_FAILED',
    category: 'system',
    details: { seed, sequence },
    cause: last.error,
  });
}
