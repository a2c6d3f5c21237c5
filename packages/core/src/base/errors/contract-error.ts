import { SHARED } from '../keys';
import { sharedState } from '../shared-state';
import { brand } from './brand';

export type Category = 'validation' | 'authentication' | 'authorization' | 'business' | 'rate-limit' | 'system';

export interface ContractErrorOptions {
  readonly code?: string;
  readonly category?: Category;
  readonly details?: Readonly<Record<string, unknown>>;
  readonly cause?: unknown;
}

export const UNSPECIFIED_CODE = 'CONTRACT_ERROR';

/** Holds the optional part `explain` once it is installed. `report/explainer.ts` has the rest of its interface. */
export const explanation = sharedState<{
  explainer?: { maskWhenPrinted(details: ContractError['details']): ContractError['details'] };
}>(SHARED.explainer, () => ({}));

/**
 * The base of Proviso's errors. A condition returns or throws one to fail with its own message and code.
 *
 * @example ({ self }) => self.open || new ContractError('The account is closed', { code: 'ACCOUNT_CLOSED' })
 */
export class ContractError extends Error {
  readonly code: string;
  readonly category: Category;
  readonly details: Readonly<Record<string, unknown>>;

  constructor(message: string, { code, category, details, cause }: ContractErrorOptions = {}) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code ?? UNSPECIFIED_CODE;
    this.category = category ?? 'business';
    this.details = details ? (explanation.explainer?.maskWhenPrinted(details) ?? details) : {};
  }

  /** Gives `JSON.stringify` the `name` and the `message` too. */
  toJSON(): Record<string, unknown> {
    return Object.assign({ name: this.name, message: this.message }, this as object);
  }
}

brand(ContractError, 'ContractError');
