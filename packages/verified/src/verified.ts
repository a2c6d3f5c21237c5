import { ContractUsageError, type ContractError, type Issue } from 'proviso';
import { isRecord } from '#values/kinds';
import { issueText, kindOf } from '#values/text';

// On the prototype, where a copy or a literal lacks it and every copy of the package finds it.
const GENUINE = Symbol.for('proviso.verified');

abstract class Checked {
  // A private member is what keeps the compiler from accepting a literal or a spread.
  declare private readonly checked: never;

  static {
    Object.defineProperty(this.prototype, GENUINE, { value: true });
  }
}

/** A value that has passed its check. It cannot be written by hand, nor changed. */
export class Valid<T> extends Checked {
  readonly valid = true;
  readonly value: T;

  constructor(value: T) {
    super();
    this.value = value;
    Object.freeze(this);
  }
}

/** An input that has failed its check, and why. It has no `value`. */
export class Invalid<Input = unknown> extends Checked {
  readonly valid = false;
  /** What was refused. */
  readonly input: Input;
  /** Why, in one line. */
  readonly reason: string;
  /** At least one complaint, each with its path within the input. */
  readonly issues: readonly Issue[];
  /** The `ContractError` that a predicate gave, or the violation that `attempt` caught. */
  readonly error: ContractError | undefined;

  constructor(input: Input, issues: readonly Issue[], error: ContractError | undefined) {
    super();
    this.input = input;
    this.reason = summarize(issues);
    this.issues = issues;
    this.error = error;
    Object.freeze(this);
  }
}

/**
 * A `T`, or the reason why there is none. The value is out of reach until `Invalid` has been dealt with.
 *
 * @example
 * const age: Verified<number> = verifyAge(input);
 * console.log(age.valid ? age.value : age.reason);
 */
export type Verified<T, Input = unknown> = Valid<T> | Invalid<Input>;

const ISSUES_IN_REASON = 5;

function summarize(issues: readonly Issue[]): string {
  const shown = issues.slice(0, ISSUES_IN_REASON).map(({ path, message }) => issueText(path, message));
  if (issues.length > shown.length) shown.push(`and ${issues.length - shown.length} more`);
  return shown.join('; ');
}

export function isVerified(value: unknown): value is Verified<unknown> {
  return isRecord(value) && GENUINE in value;
}

export function requireVerified(value: unknown, subject: string): Verified<unknown> {
  if (isVerified(value)) return value;
  throw new ContractUsageError(
    `${subject} must be a Verified, but is ${kindOf(value)}. ` +
      'Get one from createVerified, attempt or a refined type, and await it if it is a promise.',
  );
}

/**
 * Tells a `Valid` from an `Invalid`, for the compiler too.
 *
 * @example
 * const ages = inputs.map(verifyAge).filter(isValid).map(({ value }) => value);
 */
export function isValid<T>(verified: Verified<T>): verified is Valid<T> {
  return requireVerified(verified, 'The argument of isValid').valid;
}
