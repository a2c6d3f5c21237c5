import { ContractUsageError } from '../errors/usage-error';
import { sharedState } from './shared-state';

const tests = sharedState('core.signals.v1', () => new Set<{ readonly test: (thrown: unknown) => boolean }>());

/**
 * Declares the thrown values that are control flow rather than failure. They pass `throws`, and count as a success
 * when the body throws them. Returns its own undo.
 *
 * @example registerSignal((thrown) => thrown instanceof Response);
 */
export function registerSignal(test: (thrown: unknown) => boolean): () => void {
  if (typeof test !== 'function') throw new ContractUsageError('registerSignal takes a function.');
  const entry = { test };
  tests.add(entry);
  return () => void tests.delete(entry);
}

/** Whether a registered test knows `thrown` as a signal. */
export function isSignal(thrown: unknown): boolean {
  return [...tests].some(({ test }) => {
    try {
      return test(thrown) === true;
    } catch {
      // A test that stumbles over a foreign value must not replace the error under way.
      return false;
    }
  });
}
