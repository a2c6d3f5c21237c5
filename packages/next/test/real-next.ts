import { join } from 'node:path';

interface Navigation {
  redirect(path: string): never;
  notFound(): never;
}

// The example application holds the workspace's one copy of Next.js. Import this file before `proviso/next`.
const installed = join(__dirname, '../../examples/next-app/node_modules/next');

export const navigation = jest.requireActual<Navigation>(join(installed, 'navigation'));
jest.doMock('next/navigation', () => navigation, { virtual: true });

export const { NextRequest } = jest.requireActual<{
  NextRequest: new (url: string, init?: RequestInit & { nextConfig?: object }) => Request;
}>(join(installed, 'server'));

export const redirectTo = (path: string) => ({ digest: `NEXT_REDIRECT;replace;${path};307;` });
export const notFoundSignal = { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' };
