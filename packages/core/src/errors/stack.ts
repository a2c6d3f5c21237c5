import { ContractError } from './contract-error';
import { ContractUsageError } from './usage-error';

/** The function of ours that user code called. A stack trace starts at its caller. */
export type StackTop = (...args: never) => unknown;

/** Makes the stack of `error` start at the caller of `top`. */
export function startStackAt<E extends Error>(error: E, top: StackTop): E {
  Error.captureStackTrace?.(error, top);
  return error;
}

/** After an `await`, the task queue stands above the frames of the waiting caller. Reading a stack is not cheap. */
export function dropTaskQueue(error: unknown): void {
  if (error instanceof ContractError) error.stack &&= error.stack.replace(/\n +at .*\(node:internal\/process\/.*/, '');
}

export function misuse(message: string, top: StackTop, cause?: unknown): ContractUsageError {
  return startStackAt(new ContractUsageError(message, { cause }), top);
}
