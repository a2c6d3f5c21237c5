import { reportFailure } from './failure';
import { isLoginRequest, sendToLogin, type Locate } from './login';
import { readOptions, type WrapperOptions } from './options';

type Handler<Incoming, Rest extends unknown[], Answer> = (
  request: Incoming,
  ...rest: Rest
) => Answer | PromiseLike<Answer>;

/** Where middleware and a route handler answer a signed-out user differently. */
interface Place<AtLogin> {
  readonly atLogin: (refusal: Response) => AtLogin;
  readonly locate: Locate;
}

// Next.js demands a whole URL from middleware, and takes its own origin off again.
const MIDDLEWARE: Place<undefined> = {
  atLogin: () => undefined,
  locate: (path, request) => new URL(path, request.url).href,
};

// `request.url` has the address that the server is bound to, and a client can forge `Host`. A path needs neither.
const ROUTE: Place<Response> = { atLogin: (refusal) => refusal, locate: (path) => path };

/**
 * Wraps the function of `proxy.ts` or `middleware.ts`. A signed-out user who asks for a page is redirected to
 * `loginPath`, and is let through to that one path. Every other failure is answered as `toProblem` says.
 *
 * @example
 * export default withContractMiddleware(
 *   withContract(async () => NextResponse.next(), { name: 'proxy', requires: auth() }),
 *   { loginPath: '/login' },
 * );
 */
export function withContractMiddleware<
  Incoming extends Request,
  Rest extends unknown[],
  Answer extends Response | null | undefined | void,
>(
  handler: Handler<Incoming, Rest, Answer>,
  options: WrapperOptions = {},
): (request: Incoming, ...rest: Rest) => Promise<Answer | Response | undefined> {
  return wrap(handler, readOptions('withContractMiddleware', handler, options), MIDDLEWARE);
}

/**
 * Wraps a route handler, so that a failure is answered as `toProblem` says. With `loginPath`, a signed-out user who
 * opens the route in a browser is redirected there.
 *
 * @example
 * export const GET = withContractRoute(async () => Response.json(await notes.list()));
 */
export function withContractRoute<Incoming extends Request, Rest extends unknown[], Answer extends Response>(
  handler: Handler<Incoming, Rest, Answer>,
  options: WrapperOptions = {},
): (request: Incoming, ...rest: Rest) => Promise<Answer | Response> {
  return wrap(handler, readOptions('withContractRoute', handler, options), ROUTE);
}

function wrap<Incoming extends Request, Rest extends unknown[], Answer, AtLogin>(
  handler: Handler<Incoming, Rest, Answer>,
  options: WrapperOptions,
  { atLogin, locate }: Place<AtLogin>,
): (request: Incoming, ...rest: Rest) => Promise<Answer | Response | AtLogin> {
  const { loginPath } = options;
  return async (request, ...rest) => {
    try {
      return await handler(request, ...rest);
    } catch (error) {
      const { status, headers, body } = await reportFailure(error, options);
      const refusal = new Response(JSON.stringify(body), { status, headers });
      // Only a 401: a login page sends a user who is signed in back, and a 403 would send them here again.
      if (status !== 401 || loginPath === undefined) return refusal;
      return isLoginRequest(request, loginPath) ? atLogin(refusal) : sendToLogin(request, loginPath, refusal, locate);
    }
  };
}
