import { join } from 'node:path';

interface Navigation {
  redirect(path: string): never;
  notFound(): never;
}

// The example application holds the current release of Next.js. Import this file before `proviso/next`.
const installed = join(__dirname, '../../examples/next-app/node_modules/next');

export const navigation = jest.requireActual<Navigation>(join(installed, 'navigation'));
jest.doMock('next/navigation', () => navigation, { virtual: true });

export const manifest = { version: jest.requireActual<{ version: string }>(join(installed, 'package.json')).version };
jest.doMock('next/package.json', () => manifest, { virtual: true });

/** One of the error classes that Next.js does not export. */
export function internalError(file: string, name: string): Error {
  const Class = jest.requireActual<Record<string, new (message: string) => Error>>(join(installed, 'dist', file))[
    name
  ]!;
  return new Class('Not static');
}

export const { NextRequest } = jest.requireActual<{
  NextRequest: new (url: string, init?: RequestInit & { nextConfig?: object }) => Request;
}>(join(installed, 'server'));

export const redirectTo = (path: string) => ({ digest: `NEXT_REDIRECT;replace;${path};307;` });
export const notFoundSignal = { digest: 'NEXT_HTTP_ERROR_FALLBACK;404' };
