import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

const NO_USER = 'AUTHENTICATION_REQUIRED';
const CLERK_HINT = `${NO_USER}: The identity has userId, but only user.id is read. Give it as { user: { id } }.`;

// These libraries are ES modules, so they run in a process of their own.
test.each([
  ['authjs', 'admitted', 'SESSION_EXPIRED: The expiry was read from expires.'],
  [
    'betterAuth',
    'INSUFFICIENT_ROLE: The identity has user.role, but only the array user.roles is read.',
    'SESSION_EXPIRED',
  ],
  ['clerk', CLERK_HINT, CLERK_HINT],
])('the recipe for %s admits only an admin whose session lasts', (library, unmapped, unmappedLater) => {
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'sign-in.mts', library], {
    cwd: join(__dirname, '../sessions'),
    env: { ...process.env, BETTER_AUTH_TELEMETRY: '0', CLERK_TELEMETRY_DISABLED: '1' },
    encoding: 'utf8',
    timeout: 55_000,
  });
  expect(JSON.parse(output)).toEqual({
    admin: 'admitted',
    member: 'INSUFFICIENT_ROLE',
    stranger: NO_USER,
    forger: NO_USER,
    later: 'SESSION_EXPIRED',
    unmapped,
    unmappedLater,
  });
});
