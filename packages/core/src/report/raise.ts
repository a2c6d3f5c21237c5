import type { ContractViolationError } from '../errors/violation-error';
import { runtime } from '../runtime/settings';
import type { Trace } from './trace';

/** Throws the violation of an assertion, or in `'report'` mode passes it on and returns. */
export function raise(violation: ContractViolationError, trace: Trace | undefined): void {
  if (runtime.mode === 'enforce') throw violation;
  if (runtime.mode === 'off') return;
  if (!trace?.report(violation)) console.warn(violation);
}
