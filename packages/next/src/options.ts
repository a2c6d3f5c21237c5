import { ContractUsageError } from 'proviso';
import type { Problem } from 'proviso/http';

/** The options of `createServerAction`, `withContractMiddleware` and `withContractRoute`. */
export interface WrapperOptions {
  /** Where a signed-out user is sent: a path on this site, without the `basePath`, such as `'/login'`. */
  readonly loginPath?: string;
  /**
   * Told of every failure, with what the client may see of it, before the answer is sent. It may throw a signal such
   * as `notFound()`. Any other error from it is logged and changes nothing.
   */
  readonly onError?: (error: unknown, problem: Problem) => unknown;
}

const SOME_ORIGIN = 'http://localhost';

/** Checks what `wrapper` was given, and returns the options with `loginPath` spelled as it is in a URL. */
export function readOptions(wrapper: string, wrapped: unknown, options: WrapperOptions): WrapperOptions {
  if (typeof wrapped !== 'function') throw new ContractUsageError(`${wrapper} needs a function as its first argument.`);
  if (typeof options !== 'object' || options === null) {
    throw new ContractUsageError(`The options of ${wrapper} must be an object, such as { loginPath: '/login' }.`);
  }
  const { loginPath, onError, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new ContractUsageError(`${wrapper} has no option "${unknown}". Its options are loginPath and onError.`);
  }
  if (onError !== undefined && typeof onError !== 'function') {
    throw new ContractUsageError(`The onError of ${wrapper} must be a function.`);
  }
  return { loginPath: loginPath === undefined ? undefined : readLoginPath(wrapper, loginPath), onError };
}

export function pathnameOf(path: string): string {
  return new URL(path, SOME_ORIGIN).pathname;
}

function readLoginPath(wrapper: string, path: unknown): string {
  // A browser reads "//host", "/\host" and "/<tab>/host" as another site, and "/.//host" becomes one when normalised.
  if (typeof path === 'string' && /^\/(?!\/)[^\\\s]*$/.test(path) && !pathnameOf(path).includes('//')) {
    return new URL(path, SOME_ORIGIN).href.slice(SOME_ORIGIN.length);
  }
  const given = typeof path === 'string' ? JSON.stringify(path) : `of type ${typeof path}`;
  throw new ContractUsageError(
    `The loginPath of ${wrapper} must be a path on this site, such as "/login", but it is ${given}.`,
  );
}
