import type { ContractViolationError } from '../base/errors/violation-error';
import { modeOf } from '../base/settings';
import { announce } from './listeners';
import { warnOf } from './quiet-log';
import type { Trace } from './trace';

interface Circumstances {
  /** The rule or the condition that failed. */
  readonly condition: object;
  readonly trace?: Trace | undefined;
  /** For an invariant: the class of the object. */
  readonly className?: string;
  /** What else decides the mode, if not the layer of the violation. */
  readonly layer?: string | undefined;
}

/** Gives the violation of an assertion back if it is enforced. In `'report'` mode it passes it on. */
export function enforced(
  violation: ContractViolationError,
  circumstances: Circumstances,
): ContractViolationError | undefined {
  const { condition, trace, className } = circumstances;
  const mode = modeOf(
    violation.contractName,
    'layer' in circumstances ? circumstances.layer : violation.layer,
    className,
  );
  if (mode !== 'report') return mode === 'enforce' ? violation : undefined;
  const heard = announce(violation);
  if (!trace?.report(violation) && !heard) warnOf(violation, condition);
  return undefined;
}

/** For a check outside any call. A call announces its violation itself, once it has been undone. */
export function raise(violation: ContractViolationError, circumstances: Circumstances): void {
  if (enforced(violation, circumstances) === undefined) return;
  announce(violation);
  throw violation;
}
