import { ContractUsageError } from './usage-error';

/** The function of ours that user code called. A stack trace starts at its caller. */
export type StackTop = (...args: never) => unknown;

/** In place of a top: the error gets its stack later. */
export const LATER: StackTop = () => {};

/** Makes the stack of `error` start at the caller of `top`. */
export function startStackAt<E extends Error>(error: E, top: StackTop): E {
  if (top !== LATER) Error.captureStackTrace?.(error, top);
  return error;
}

/** Makes an error whose stack nobody reads, or that gets another. Taking a stack is most of what an error costs. */
export function withoutStack<E>(make: () => E): E {
  const limit = Error.stackTraceLimit;
  // Without `captureStackTrace` it could get no other.
  const lowered = 'captureStackTrace' in Error && Reflect.set(Error, 'stackTraceLimit', undefined);
  try {
    return make();
  } finally {
    if (lowered) Error.stackTraceLimit = limit;
  }
}

export function misuse(message: string, top: StackTop, cause?: unknown): ContractUsageError {
  return startStackAt(new ContractUsageError(message, { cause }), top);
}
