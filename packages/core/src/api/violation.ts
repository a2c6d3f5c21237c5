import { ContractError } from '../base/errors/contract-error';
import type { Issue } from '../base/errors/issue';
import type { ContractViolationError } from '../base/errors/violation-error';
import { installExplain } from '../explain/install';
import { announce } from '../report/listeners';
import { createViolation } from '../report/violation';

export interface Refusal {
  readonly contractName: string;
  readonly label?: string | undefined;
  readonly source?: string | undefined;
  readonly error?: ContractError | undefined;
  readonly issues?: readonly Issue[] | undefined;
  /** The refused value. The message shows it by the usual rules. */
  readonly value?: unknown;
  /** The stack starts at the caller of this function. */
  readonly top?: (...args: never) => unknown;
}

/**
 * The violation that a guard would give, for a check made outside any contracted call.
 *
 * @example throw violation({ contractName: 'parsePort', label: 'is a port number', value: text });
 */
export function violation(refusal: Refusal): ContractViolationError {
  installExplain();
  const invalid = refusal.issues && new ContractError('', { code: 'VALIDATION_FAILED', category: 'validation' });
  const made = createViolation({
    ...refusal,
    type: 'precondition',
    blame: 'caller',
    origin: 'guard',
    headline: `Precondition of ${refusal.contractName} failed`,
    error: refusal.error ?? invalid,
    evidence: 'value' in refusal ? { value: refusal.value } : undefined,
    top: refusal.top ?? violation,
  });
  announce(made);
  return made;
}
