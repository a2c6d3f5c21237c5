import { brand } from './brand';
import { ContractError, type ContractErrorOptions } from './contract-error';
import type { Issue } from './issue';

export type ViolationType = 'precondition' | 'postcondition' | 'invariant';
export type Blame = 'caller' | 'implementation';

export interface ViolationOptions extends ContractErrorOptions {
  readonly type: ViolationType;
  readonly blame: Blame;
  readonly contractName: string;
  readonly layer?: string | undefined;
  readonly label?: string | undefined;
  readonly reason?: string | undefined;
  readonly source?: string | undefined;
  readonly issues?: readonly Issue[] | undefined;
}

/** A broken contract. The message is for developers; `reason` and `issues` are what a client may see. */
export class ContractViolationError extends ContractError {
  readonly type: ViolationType;
  /** Whose fault it is. A failed assertion is the implementation's once it escapes another contracted body. */
  readonly blame: Blame;
  /** The call that was being checked, such as `'Account.withdraw'`. */
  readonly contractName: string;
  readonly layer: string | undefined;
  readonly label: string | undefined;
  /** The message of the condition's own `ContractError`, or else its label. */
  readonly reason: string | undefined;
  readonly source: string | undefined;
  /** The first 100 complaints of a schema. */
  readonly issues: readonly Issue[] | undefined;

  constructor(message: string, options: ViolationOptions) {
    super(message, options);
    this.type = options.type;
    this.blame = options.blame;
    this.contractName = options.contractName;
    this.layer = options.layer;
    this.label = options.label;
    this.reason = options.reason;
    this.source = options.source;
    this.issues = options.issues;
  }
}

brand(ContractViolationError, 'ContractViolationError');
