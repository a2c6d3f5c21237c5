import { ContractViolationError } from '../errors/violation-error';
import { modeOf } from '../runtime/settings';
import { optional } from './optional-parts';
import type { Trace } from './trace';

interface Circumstances {
  /** The rule or the condition that failed. */
  readonly condition: object;
  readonly trace?: Trace | undefined;
  /** For an invariant: the class of the object. */
  readonly className?: string;
  /** What else decides the mode, if not the layer of the violation. */
  readonly layer?: string | undefined;
  /** Within a call, a thrown violation is announced when the call has dealt with it, and its message is complete. */
  readonly inCall?: boolean;
}

export function announce(error: unknown): boolean {
  return optional.announce !== undefined && error instanceof ContractViolationError && optional.announce(error);
}

/** Throws the violation of an assertion, or in `'report'` mode passes it on and returns. */
export function raise(violation: ContractViolationError, circumstances: Circumstances): void {
  const { condition, trace, className, inCall } = circumstances;
  const mode = modeOf(
    violation.contractName,
    'layer' in circumstances ? circumstances.layer : violation.layer,
    className,
  );
  if (mode === 'off') return;
  const heard = !(inCall && mode === 'enforce') && announce(violation);
  if (mode === 'enforce') throw violation;
  if (!trace?.report(violation) && !heard) (optional.warnOf ?? ((error) => console.warn(error)))(violation, condition);
}
