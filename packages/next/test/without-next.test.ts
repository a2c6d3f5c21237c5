import { ContractError, ContractUsageError } from 'proviso';
import { createServerAction } from 'proviso/next';

// pnpm puts every package of the workspace on Jest's NODE_PATH.
jest.mock(
  'next/navigation',
  () => {
    throw Object.assign(new Error("Cannot find module 'next/navigation'"), { code: 'MODULE_NOT_FOUND' });
  },
  { virtual: true },
);

const signedOut = () => Promise.reject(new ContractError('Sign in', { code: 'OUT', category: 'authentication' }));

test('an action runs where Next.js is not installed', async () => {
  expect(await createServerAction(signedOut)()).toEqual({ success: false, error: 'Sign in', code: 'OUT' });
});

test('but it cannot redirect', async () => {
  await expect(createServerAction(signedOut, { loginPath: '/login' })()).rejects.toThrow(
    new ContractUsageError('loginPath needs Next.js, but "next/navigation" was not found. Install next.'),
  );
});
