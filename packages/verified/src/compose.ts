import { expectFunction } from '#usage';
import { requireVerified, Valid, type Invalid, type Verified } from './verified';

/** Lets the `Verified` come first, or later in a call of its own. */
function inEitherOrder(name: string, args: unknown[], apply: (verified: Verified<unknown>) => unknown): unknown {
  const run = (verified: unknown): unknown => apply(requireVerified(verified, `The value given to ${name}`));
  return args.length > 1 ? run(args[0]) : run;
}

/**
 * Applies `fn` to a valid value. An `Invalid` passes through, and `fn` is not called.
 *
 * @example
 * const fizzBuzz = (n: number) => map(unsafeFizzBuzz)(verify(n));
 * const doubled = map(verify(21), (n) => n * 2);
 */
export function map<T, U>(fn: (value: T) => U): <Input = never>(verified: Verified<T, Input>) => Verified<U, Input>;
export function map<T, U, Input = never>(verified: Verified<T, Input>, fn: (value: T) => U): Verified<U, Input>;
export function map(...args: unknown[]): unknown {
  const fn = args.at(-1);
  expectFunction('The last argument of map', fn);
  return inEitherOrder('map', args, (verified) => (verified.valid ? new Valid(fn(verified.value)) : verified));
}

/**
 * Continues with a step that can itself refuse. The first `Invalid` is the answer.
 *
 * @example
 * const port = flatMap(verifyNumber(text), verifyPort);
 */
export function flatMap<T, U = never, Next = never>(
  fn: (value: T) => Verified<U, Next>,
): <Input = never>(verified: Verified<T, Input>) => Verified<U, Input | Next>;
export function flatMap<T, U = never, Input = never, Next = never>(
  verified: Verified<T, Input>,
  fn: (value: T) => Verified<U, Next>,
): Verified<U, Input | Next>;
export function flatMap(...args: unknown[]): unknown {
  const fn = args.at(-1);
  expectFunction('The last argument of flatMap', fn);
  return inEitherOrder('flatMap', args, (verified) =>
    verified.valid ? requireVerified(fn(verified.value), "The result of flatMap's function") : verified,
  );
}

interface Cases<T, Input, IfValid, IfInvalid> {
  readonly valid: (value: T) => IfValid;
  readonly invalid: (invalid: Invalid<Input>) => IfInvalid;
}

/**
 * Leaves `Verified` behind by answering both cases.
 *
 * @example
 * const text = match(fizzBuzz(n), { valid: (word) => word, invalid: ({ reason }) => `refused: ${reason}` });
 */
export function match<T, Input, IfValid, IfInvalid>(
  cases: Cases<T, Input, IfValid, IfInvalid>,
): (verified: Verified<T, Input>) => IfValid | IfInvalid;
export function match<T, Input, IfValid, IfInvalid>(
  verified: Verified<T, Input>,
  cases: Cases<T, Input, IfValid, IfInvalid>,
): IfValid | IfInvalid;
export function match(...args: unknown[]): unknown {
  const cases = args.at(-1) as Partial<Record<'valid' | 'invalid', unknown>> | undefined;
  const { valid, invalid } = cases ?? {};
  expectFunction('The case "valid" of match', valid);
  expectFunction('The case "invalid" of match', invalid);
  return inEitherOrder('match', args, (verified) =>
    verified.valid ? valid.call(cases, verified.value) : invalid.call(cases, verified),
  );
}
