import type { ContractViolationError } from '../base/errors/violation-error';
import type { ClauseName, ContractEvent } from '../base/types/event';
import type { CallEnd } from '../base/types/guard';
import type { Invocation } from './evidence';

export interface Place {
  readonly clause: ClauseName;
  readonly when: 'before' | 'after';
}

export type Ending = Pick<
  ContractEvent,
  'contractName' | 'layer' | 'kind' | 'outcome' | 'error' | 'attempts' | 'rolledBack'
>;

export interface EndedCall extends Invocation, Pick<Ending, 'contractName' | 'layer'> {
  readonly program: Invocation['program'] & { readonly plan: { readonly rescue: unknown } };
  readonly mutation: unknown;
  readonly attempt: { readonly number: number; readonly rolledBack?: boolean | undefined } | undefined;
}

export interface Assignment {
  readonly field: string | symbol;
  readonly value: unknown;
}

/** What the observers will be told of one call. */
export interface Trace {
  startLap(): void;
  endBody(): void;
  endCheck(
    place: Place,
    condition: { guard?: unknown; label?: string | undefined; source: string },
    value: unknown,
    threw: boolean,
  ): void;
  /** Keeps a violation for the observers, unless there are too many. */
  report(violation: ContractViolationError): boolean;
  endCall(call: EndedCall, end: CallEnd, threw: boolean): void;
  /** Runs a check that is not a call, and tells the observers of it. `write` is the assignment that it follows. */
  cover(contractName: string, kind: Ending['kind'], check: (trace: Trace) => void, write?: Assignment): void;
}
