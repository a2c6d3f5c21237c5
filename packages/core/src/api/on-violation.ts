import { ContractUsageError } from '../base/errors/usage-error';
import type { ContractViolationError } from '../base/errors/violation-error';
import { addListener } from '../report/listeners';

/**
 * Tells `listener` of each violation once, whether it is thrown or reported. Returns its own undo.
 * It costs a passing call nothing, and a listener that throws affects no call.
 *
 * @example const stop = onViolation((violation) => logger.error({ err: violation }));
 */
export function onViolation(listener: (violation: ContractViolationError) => unknown): () => void {
  if (typeof listener !== 'function') throw new ContractUsageError('onViolation takes a function.');
  return addListener(listener);
}
