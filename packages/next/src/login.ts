import { pathnameOf } from './options';

/** What Next.js adds to a request: its URL without the `basePath` and the locale. */
interface NextRequest extends Request {
  readonly nextUrl?: { readonly pathname: string; readonly basePath: string };
}

export function isLoginRequest(request: NextRequest, loginPath: string): boolean {
  const { pathname } = request.nextUrl ?? new URL(request.url);
  // Next.js redirects between the two spellings, whichever way `trailingSlash` says.
  return pathname.replace(/\/$/, '') === pathnameOf(loginPath).replace(/\/$/, '');
}

/** Takes a browser to the login page. Any other client gets `refusal`. */
export function sendToLogin(request: NextRequest, loginPath: string, refusal: Response): Response {
  const path = (request.nextUrl?.basePath ?? '') + loginPath;
  if (request.headers.has('next-action')) {
    // The router would follow a real redirect with the same POST, and stay on the page. This header moves it.
    refusal.headers.set('X-Action-Redirect', `${path};push`);
    return refusal;
  }
  if (!isPageRequest(request)) return refusal;
  // 303 turns a submitted form into a GET, so that it is not posted to the login page.
  const status = request.method === 'GET' || request.method === 'HEAD' ? 307 : 303;
  const headers = { Location: new URL(path, request.url).href, 'Cache-Control': 'no-store' };
  return new Response(null, { status, headers });
}

// Next.js hides the RSC header from middleware. These two remain on the requests of its routers.
function isPageRequest({ headers }: Request): boolean {
  return headers.get('accept')?.includes('text/html') || headers.has('next-url') || headers.has('x-nextjs-data');
}
