import { loadVersion } from './load-navigation';
import { pathnameOf } from './options';

declare const process: { readonly env: { readonly __NEXT_ROUTER_BASEPATH?: string } };

/** What Next.js adds to a request: its URL without the `basePath` and the locale. */
interface NextRequest extends Request {
  readonly nextUrl?: { readonly pathname: string; readonly basePath: string };
}

export function isLoginRequest(request: NextRequest, loginPath: string): boolean {
  const { pathname } = request.nextUrl ?? new URL(request.url);
  // Next.js redirects between the two spellings, whichever way `trailingSlash` says.
  return pathname.replace(/\/$/, '') === pathnameOf(loginPath).replace(/\/$/, '');
}

/** Spells the `Location` of a redirect to `path`, which has the `basePath`. */
export type Locate = (path: string, request: Request) => string;

/** Takes a browser to the login page. Any other client gets `refusal`. */
export function sendToLogin(request: NextRequest, loginPath: string, refusal: Response, locate: Locate): Response {
  if (request.headers.has('next-action')) return moveRouter(loginPath, refusal);
  if (!isPageRequest(request)) return refusal;
  // 303 turns a submitted form into a GET, so that it is not posted to the login page.
  const status = request.method === 'GET' || request.method === 'HEAD' ? 307 : 303;
  const headers = { Location: locate(basePathOf(request) + loginPath, request), 'Cache-Control': 'no-store' };
  return new Response(null, { status, headers });
}

/** The router would follow a real redirect with the same POST, and stay on the page. A header moves it. */
function moveRouter(loginPath: string, refusal: Response): Response {
  // The router adds the basePath itself, and takes the first semicolon for the end of the path.
  refusal.headers.set('X-Action-Redirect', `${loginPath.replaceAll(';', '%3B')};push`);
  if (!/^15\.[0-3]\./.test(loadVersion() ?? '')) return refusal;
  // Before 15.4 the router throws at a status of 400 or more. A 303 with no Location is how Next.js itself answers.
  return new Response(refusal.body, { status: 303, headers: refusal.headers });
}

function basePathOf({ nextUrl }: NextRequest): string {
  if (nextUrl?.basePath) return nextUrl.basePath;
  try {
    // The request of a route handler has lost its basePath. The bundlers of Next.js replace this very expression.
    return process.env.__NEXT_ROUTER_BASEPATH ?? '';
  } catch {
    // Outside Next.js there may be no `process`.
    return '';
  }
}

// Next.js hides the RSC header from middleware. These two remain on the requests of its routers.
function isPageRequest({ headers }: Request): boolean {
  return headers.get('accept')?.includes('text/html') || headers.has('next-url') || headers.has('x-nextjs-data');
}
