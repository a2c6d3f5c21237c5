import { ContractError, ContractUsageError } from 'proviso';
import { isSignal, registerSignal, sharedState } from 'proviso/extend';
import { loadNavigation } from './load-navigation';

const navigation = loadNavigation();

// Next.js loads this module once for each bundle, and again after each edit in development.
const registration = sharedState<{ undo?: () => void }>('next.signals', () => ({}));
registration.undo?.();
registration.undo = registerSignal((thrown) => thrown !== undefined && signalIn(thrown) === thrown);

/** Throws `error` on if it is control flow, or the signal that some library has wrapped in it as a `cause`. */
export function rethrowSignal(error: unknown): void {
  if (isSignal(error)) throw error;
  // A method that breaks its invariant and then redirects has failed, though the redirect is the violation's cause.
  if (error instanceof ContractError) return;
  const signal = signalIn(error);
  if (signal !== undefined) throw signal;
}

export function redirect(path: string): never {
  if (navigation) return navigation.redirect(path);
  throw new ContractUsageError('loginPath needs Next.js, but "next/navigation" was not found. Install next.');
}

function signalIn(error: unknown): unknown {
  try {
    navigation?.unstable_rethrow(error);
    return undefined;
  } catch (thrown) {
    // A cycle of causes overflows the stack.
    return thrown instanceof Error && thrown.name === 'RangeError' ? undefined : thrown;
  }
}
