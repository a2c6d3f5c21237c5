import { toProblem, type Problem } from 'proviso/http';
import { rethrowSignal } from './navigation';
import type { WrapperOptions } from './options';

/** The problem that `error` is, once `onError` has been told. A signal is thrown on instead. */
export async function reportFailure(error: unknown, { onError, wwwAuthenticate }: WrapperOptions): Promise<Problem> {
  rethrowSignal(error);
  const problem = toProblem(error, { wwwAuthenticate });
  try {
    await onError?.(error, problem);
  } catch (failure) {
    rethrowSignal(failure);
    console.error('onError failed:', failure);
  }
  return problem;
}
