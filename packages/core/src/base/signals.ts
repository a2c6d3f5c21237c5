import { ContractUsageError } from './errors/usage-error';
import { SHARED } from './keys';
import { sharedState } from './shared-state';

type SignalTest = (thrown: unknown) => boolean | 'abort';

const tests = sharedState(SHARED.signals, () => new Set<{ readonly test: SignalTest }>());

/**
 * Declares the thrown values that are control flow rather than failure. They pass `throws`, and count as a success
 * when the body throws them. For a signal that cuts the work short, `test` returns `'abort'`: it passes as well, but
 * the call's outcome is `'error'`. Returns its own undo.
 *
 * @example registerSignal((thrown) => thrown instanceof Response);
 */
export function registerSignal(test: SignalTest): () => void {
  if (typeof test !== 'function') throw new ContractUsageError('registerSignal takes a function.');
  const entry = { test };
  tests.add(entry);
  return () => void tests.delete(entry);
}

/** Whether a registered test knows `thrown` as a signal. */
export function isSignal(thrown: unknown): boolean {
  return isSignalOfKind(thrown, true) || isSignalOfKind(thrown, 'abort');
}

export function isSignalOfKind(thrown: unknown, kind: true | 'abort'): boolean {
  return [...tests].some(({ test }) => {
    try {
      return test(thrown) === kind;
    } catch {
      // A test that stumbles over a foreign value must not replace the error under way.
      return false;
    }
  });
}
