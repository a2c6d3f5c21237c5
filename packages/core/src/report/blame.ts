import { ContractViolationError } from '../base/errors/violation-error';
import { SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';
import { isSignalOfKind } from '../base/signals';
import type { Outcome } from '../base/types/guard';

/** An `'inline'` assertion is a call of `precondition` or `ensure`, which does not know its contract. */
export type Origin = 'guard' | 'assertion' | 'inline';

const origins = sharedState(SHARED.origins, () => new WeakMap<object, Origin>());

export function recordOrigin(violation: ContractViolationError, origin: Origin): void {
  origins.set(violation, origin);
}

/** Whether Proviso has made the error, and so may write into its message. Users can construct the class too. */
export function isOurViolation(error: unknown): error is ContractViolationError {
  return origins.has(error as object);
}

/** Notes that `error` is leaving the body of a contracted call. That body was the caller of whatever failed. */
export function escapeBody(error: unknown, contractName: string, layer: string | undefined): void {
  const origin = origins.get(error as object);
  if (origin === 'assertion') Object.assign(error as object, { blame: 'implementation' });
  if (origin === 'inline') {
    Object.assign(error as object, { contractName, layer });
    origins.set(error as object, 'assertion');
  }
}

export function outcomeOf(error: unknown, bodyStarted: boolean): Outcome {
  if (error instanceof ContractViolationError) return error.blame === 'caller' ? 'refused' : 'error';
  // An abort is a signal too, but nobody was refused and the work was not done.
  if (isSignalOfKind(error, true)) return bodyStarted ? 'success' : 'refused';
  return 'error';
}
