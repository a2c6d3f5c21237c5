import { ContractError, ContractUsageError } from 'proviso';
import { isSignal, registerSignal, sharedState } from 'proviso/extend';
import { loadNavigation } from './load-navigation';

/** Next.js tells its errors apart by these fields, since each bundle has its own copy of their classes. */
interface Marked {
  readonly code?: unknown;
  readonly digest?: unknown;
  readonly cause?: unknown;
}

const NAVIGATION_DIGEST = /^NEXT_(?:REDIRECT|HTTP_ERROR_FALLBACK|NOT_FOUND)\b/;

const navigation = loadNavigation();

// Next.js loads this module once for each bundle, and again after each edit in development.
const registration = sharedState<{ undo?: () => void }>('next.signals', () => ({}));
registration.undo?.();
registration.undo = registerSignal((thrown) => {
  if (thrown === undefined || signalIn(thrown) !== thrown) return false;
  // Every other signal of Next.js gives up a prerender, wherever the body had got to.
  return NAVIGATION_DIGEST.test(String((thrown as Marked).digest)) || 'abort';
});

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
    return bailoutIn(error);
  } catch (thrown) {
    // A cycle of causes overflows the stack.
    return thrown instanceof Error && thrown.name === 'RangeError' ? undefined : thrown;
  }
}

/** What `unstable_rethrow` misses: the error of `dynamic = 'error'`, and in Next.js 15 an interrupted prerender. */
function bailoutIn(error: unknown): unknown {
  const chain = new Set([error]);
  try {
    for (const link of chain) {
      const { code, digest, cause } = (link ?? {}) as Marked;
      if (code === 'NEXT_STATIC_GEN_BAILOUT' || digest === 'NEXT_PRERENDER_INTERRUPTED') return link;
      chain.add(cause);
    }
  } catch {
    // A value whose getter throws is not from Next.js.
  }
  return undefined;
}
