import { ContractError } from 'proviso';
import { toProblem, type Problem } from 'proviso/http';
import { expectFunction, expectOptions, mustBe } from '#usage';

/** The options of `createServerAction`, `withContractMiddleware` and `withContractRoute`. */
export interface WrapperOptions {
  /** Where a signed-out user is sent: a path on this site, without the `basePath`, such as `'/login'`. */
  readonly loginPath?: string;
  /**
   * Told of every failure, with what the client may see of it, before the answer is sent. It may throw a signal such
   * as `notFound()`. Any other error from it is logged and changes nothing.
   */
  readonly onError?: (error: unknown, problem: Problem) => unknown;
  /** The `WWW-Authenticate` header of a 401, as in `toProblem`. A Server Action answers with a result, and sends none. */
  readonly wwwAuthenticate?: string;
}

const SOME_ORIGIN = 'http://localhost';

/** Checks what `wrapper` was given, and returns the options with `loginPath` spelled as it is in a URL. */
export function readOptions(wrapper: string, wrapped: unknown, options: WrapperOptions): WrapperOptions {
  expectFunction(`The first argument of ${wrapper}`, wrapped);
  expectOptions(wrapper, options, ['loginPath', 'onError', 'wwwAuthenticate']);
  const { loginPath, onError, wwwAuthenticate } = options;
  if (onError !== undefined) expectFunction(`The onError of ${wrapper}`, onError);
  if (wwwAuthenticate !== undefined) {
    // A trial refuses a malformed header now, and not at the first failed request.
    toProblem(new ContractError(`The options of ${wrapper} were being checked`), { wwwAuthenticate });
  }
  return {
    loginPath: loginPath === undefined ? undefined : readLoginPath(wrapper, loginPath),
    onError,
    wwwAuthenticate,
  };
}

export function pathnameOf(path: string): string {
  return new URL(path, SOME_ORIGIN).pathname;
}

function readLoginPath(wrapper: string, path: unknown): string {
  // A browser reads "//host", "/\host" and "/<tab>/host" as another site, and "/.//host" becomes one when normalised.
  if (typeof path === 'string' && /^\/(?!\/)[^\\\s]*$/.test(path) && !pathnameOf(path).includes('//')) {
    return new URL(path, SOME_ORIGIN).href.slice(SOME_ORIGIN.length);
  }
  throw mustBe(`The loginPath of ${wrapper}`, "a path on this site, such as '/login'", path);
}
