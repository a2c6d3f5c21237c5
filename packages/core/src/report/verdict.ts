import { isObject } from '#values/kinds';
import { abandon, isThenable } from '#values/promises';
import { clip, kindOf } from '#values/text';
import { ContractError } from '../base/errors/contract-error';
import { misuse, type StackTop } from '../base/errors/stack';
import { ContractUsageError } from '../base/errors/usage-error';
import { ContractViolationError } from '../base/errors/violation-error';
import type { Verdict } from '../base/types/guard';
import { explainer } from './explainer';

/** A violation or a usage error reaches the caller as itself, whatever it is thrown through. */
export function passesThrough(thrown: unknown): boolean {
  return thrown instanceof ContractViolationError || thrown instanceof ContractUsageError;
}

/**
 * Whether what a predicate threw is its own refusal, by the rule of contracts. A violation, a usage error and
 * whatever is no `ContractError` are only passing through it.
 */
export function isThrownVerdict(thrown: unknown): thrown is ContractError {
  return thrown instanceof ContractError && !passesThrough(thrown);
}

function verdictOf(value: unknown, subject: string, ifPromise: string, top: StackTop, cause?: unknown): Verdict {
  if (value instanceof ContractUsageError) throw value;
  if (typeof value === 'boolean' || value instanceof ContractError) return value;
  abandon(value);
  const fix = isThenable(value) ? ifPromise : 'It must return true, false or a ContractError.';
  throw misuse(`${subject} returned ${kindOf(value)}. ${fix}`, top, cause);
}

/**
 * The error that a condition has failed with, if more than `false`. It throws where the condition gave no verdict.
 * `cause` is what the body threw. A condition that then trips over the damage has failed, so that error is not lost.
 */
export function errorOf(
  { value, threw }: { readonly value: unknown; readonly threw: boolean },
  subject: string,
  ifPromise: string,
  top: StackTop,
  cause: unknown,
): ContractError | string | undefined {
  if (threw && !isThrownVerdict(value)) {
    if (cause === undefined) throw explainer()?.nameThrower(value, subject) ?? value;
    return `The condition threw ${isObject(value) ? clip(`${(value as Error).name}: ${(value as Error).message}`, 200) : kindOf(value)}`;
  }
  return (verdictOf(value, subject, ifPromise, top, cause) as ContractError | false) || undefined;
}

export const MUST_BE_SYNC = 'It must be synchronous.';

/**
 * What a predicate answered, by the rule of contracts: anything but a boolean or a `ContractError` is a usage error.
 *
 * @example readVerdict(test(value), 'The test of Positive');
 */
export function readVerdict(value: unknown, subject: string): Verdict {
  return verdictOf(value, subject, MUST_BE_SYNC, readVerdict);
}
