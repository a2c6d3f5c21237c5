import { brand } from './brand';
import { ContractError } from './contract-error';

/** A mistake in using the library, such as a condition that answers `undefined`. It is not a violation. */
export class ContractUsageError extends ContractError {
  constructor(message: string, options: { readonly cause?: unknown } = {}) {
    super(message, { code: 'CONTRACT_USAGE', category: 'system', cause: options.cause });
  }
}

brand(ContractUsageError, 'ContractUsageError');

/** Throws the usage error for what is being declared. */
export type Reject = (problem: string) => never;
