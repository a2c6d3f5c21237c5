import { visible } from '#values/text';
import { UNSPECIFIED_CODE, type ContractError } from '../base/errors/contract-error';
import type { Issue } from '../base/errors/issue';
import { startStackAt, withoutStack, type StackTop } from '../base/errors/stack';
import { ContractViolationError, type Blame, type ViolationType } from '../base/errors/violation-error';
import { recordOrigin, type Origin } from './blame';
import type { Evidence } from './evidence';
import { composeMessage } from './message';

interface Breach {
  readonly type: ViolationType;
  readonly blame: Blame;
  readonly origin: Origin;
  readonly contractName: string;
  readonly layer?: string | undefined;
  /** What happened, which the label follows. */
  readonly headline: string;
  readonly code?: string;
  readonly label?: string | undefined;
  readonly source?: string | undefined;
  /** What the condition answered with, if more than `false`, or a note on why it gave no answer. */
  readonly error?: (ContractError & { readonly issues?: readonly Issue[] | undefined }) | string | undefined;
  readonly issues?: readonly Issue[] | undefined;
  /** What the body threw. */
  readonly cause?: unknown;
  readonly evidence?: Evidence;
  readonly notes?: readonly string[];
  readonly top: StackTop;
}

const CODES: Record<ViolationType, string> = {
  precondition: 'PRECONDITION_FAILED',
  postcondition: 'POSTCONDITION_FAILED',
  invariant: 'INVARIANT_VIOLATION',
};

/** A plain `ContractError` is taken over whole; an instance of a user's own class stays reachable as the cause. */
function causeOf(error: ContractError | undefined): unknown {
  const plain = error === undefined || Object.getPrototypeOf(error.constructor) === Error;
  return plain ? error?.cause : error;
}

export function createViolation(breach: Breach): ContractViolationError {
  const { type, label, source, evidence } = breach;
  let { error, notes = [] } = breach;
  if (typeof error === 'string') [error, notes] = [undefined, [visible(error), ...notes]];
  // The message of a violation holds source and values, which a reason must not.
  const own = error instanceof ContractViolationError ? error.reason : error?.message;
  const issues = breach.issues ?? error?.issues;
  const headline = breach.headline + (label ? `: ${label}` : '') + (own && own !== label ? `: ${own}` : '');
  const message = composeMessage({ headline, source, issues, evidence, notes });
  const options = {
    type,
    blame: breach.blame,
    contractName: breach.contractName,
    layer: breach.layer,
    label,
    source,
    issues,
    reason: own || label,
    code: error === undefined || error.code === UNSPECIFIED_CODE ? (breach.code ?? CODES[type]) : error.code,
    category: error?.category ?? (type === 'precondition' ? 'business' : 'system'),
    details: error?.details,
    cause: breach.cause === undefined ? causeOf(error) : breach.cause,
  } as const;
  const violation = withoutStack(() => new ContractViolationError(message, options));
  recordOrigin(violation, breach.origin);
  return startStackAt(violation, breach.top);
}
