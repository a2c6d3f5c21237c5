import { abandon, isThenable } from '#values/promises';
import { kindOf } from '#values/text';
import { ContractError } from '../base/errors/contract-error';
import { misuse, type StackTop } from '../base/errors/stack';
import { announce } from '../report/listeners';
import { createViolation } from '../report/violation';

function demand(type: 'precondition' | 'postcondition', test: unknown, label: string, top: StackTop): void {
  // Both are truthy, so a forgotten call or await would pass.
  if (typeof test === 'function' || isThenable(test)) {
    abandon(test);
    throw misuse(
      `${type === 'precondition' ? type : 'ensure'} got ${kindOf(test)} to test. Call or await it, or compare it with undefined.`,
      top,
    );
  }
  // A predicate's own refusal is truthy too.
  const error = test instanceof ContractError ? test : undefined;
  if (test && error === undefined) return;
  const [blame, headline] =
    type === 'precondition' ? (['caller', 'Precondition'] as const) : (['implementation', 'Postcondition'] as const);
  const violation = createViolation({
    type,
    blame,
    origin: 'inline',
    contractName: '',
    headline: `${headline} failed`,
    label,
    error,
    top,
  });
  announce(violation);
  throw violation;
}

/**
 * Throws a precondition violation unless `test` is truthy, in every mode, and narrows its type.
 * A `ContractError` fails, as it does in a contract.
 *
 * @example precondition(user !== undefined, 'the user exists');
 */
export function precondition(test: unknown, message: string): asserts test {
  demand('precondition', test, message, precondition);
}

/**
 * Throws a postcondition violation unless `test` is truthy, in every mode, and narrows its type.
 *
 * @example ensure(total >= 0, 'the total is not negative');
 */
export function ensure(test: unknown, message: string): asserts test {
  demand('postcondition', test, message, ensure);
}
