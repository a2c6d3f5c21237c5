import { ContractViolationError } from 'proviso';
import { isThenable } from 'proviso/extend';
import { expectFunction } from '#usage';
import { Invalid, Valid, type Verified } from './verified';

// A function that returns a promise may still throw before it has one, and nothing then shows that it was async.
type Settled<Result> = Promise<Verified<Awaited<Result>, undefined>> | Invalid<undefined>;

type Attempted<Result> = 0 extends 1 & Result
  ? Verified<unknown, undefined> | Settled<unknown>
  : [Extract<Result, PromiseLike<unknown>>] extends [never]
    ? Verified<Result, undefined>
    : [Result] extends [PromiseLike<unknown>]
      ? Settled<Result>
      : Verified<Awaited<Result>, undefined> | Settled<Result>;

/**
 * Runs `call`, and turns a violation that blames the caller into an `Invalid`. Every other error is a bug or a
 * fault, and is thrown. Await the answer if the call is async.
 *
 * @example
 * const outcome = attempt(() => account.withdraw(500));
 * if (!outcome.valid) console.log(outcome.reason); // funds are available
 */
export function attempt<Result>(call: () => Result): Attempted<Result>;
export function attempt(call: () => unknown): unknown {
  expectFunction('The argument of attempt', call);
  try {
    const result = call();
    return isThenable(result) ? Promise.resolve(result).then((value) => new Valid(value), refusal) : new Valid(result);
  } catch (error) {
    return refusal(error);
  }
}

function refusal(error: unknown): Invalid<undefined> {
  if (!(error instanceof ContractViolationError) || error.blame !== 'caller') throw error;
  const message = error.reason || `must satisfy ${error.source || error.contractName}`;
  return new Invalid(undefined, error.issues?.length ? error.issues : [{ path: [], message }], error);
}
