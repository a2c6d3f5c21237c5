import type { StackTop } from '../types/callable';
import { ContractUsageError } from './usage-error';

/** Makes the stack of `error` start at the caller of `top`. */
export function startStackAt<E extends Error>(error: E, top: StackTop): E {
  Error.captureStackTrace?.(error, top);
  // After an await, the task queue stands above the frames of the waiting caller.
  if (typeof error.stack === 'string') error.stack = error.stack.replace(/\n +at .*\(node:internal\/process\/.*/, '');
  return error;
}

export function misuse(message: string, top: StackTop): ContractUsageError {
  return startStackAt(new ContractUsageError(message), top);
}
