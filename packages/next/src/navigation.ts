import { ContractError, ContractUsageError } from 'proviso';
import { isSignal, registerSignal, sharedState } from 'proviso/extend';

interface Navigation {
  redirect(path: string): never;
  unstable_rethrow(error: unknown): void;
}

const navigation = load();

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

/** Next.js is an optional peer: this package must compile without it, and a unit test of an action may run without. */
function load(): Navigation | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require('next/navigation') as Navigation;
  } catch (error) {
    const { code, message } = error as { code?: string; message?: string };
    if (code === 'MODULE_NOT_FOUND' && message?.includes('next/navigation')) return undefined;
    throw error;
  }
}
