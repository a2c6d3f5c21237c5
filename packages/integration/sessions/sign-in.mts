// Signs users in with the library that the argument names, and prints what the built package makes of them.
import { generateKeyPairSync, sign } from 'node:crypto';
import { withContract, type ContractViolationError } from 'proviso';
import { auth, withAuthContext, type AuthContext } from 'proviso/conditions';

globalThis.fetch = () => {
  console.error('A library tried to use the network.');
  process.exit(1);
};

const origin = 'http://localhost';
const secret = 'k7Qp2vXz9LmB4tRw8NcY5hJd3FsG6aUe';
const YEAR = 365 * 86_400_000;

/** What the library hands out, and what the recipe makes of that. */
type Seen = [raw: unknown, mapped: AuthContext | null];
type Callers = Record<'admin' | 'member' | 'stranger' | 'forger', Seen>;

async function authjs(): Promise<Callers> {
  const { Auth } = await import('@auth/core');
  const { default: Credentials } = await import('@auth/core/providers/credentials');
  const { callbacks, fromAuthJs } = await import('./authjs.mjs');
  const provider = Credentials({ authorize: ({ role }) => ({ id: 'ann', roles: [String(role)] }) });
  const config = { secret, trustHost: true, providers: [provider], callbacks: callbacks!, logger: { error() {} } };
  const ask = (path: string, init?: RequestInit) =>
    Auth(new Request(`${origin}/auth/${path}`, init), { ...config, basePath: '/auth' });

  async function signIn(role: string) {
    const csrf = await ask('csrf');
    const body = new URLSearchParams({ ...((await csrf.json()) as object), role });
    return cookiesOf(await ask('callback/credentials', { method: 'POST', body, headers: { cookie: cookiesOf(csrf) } }));
  }
  async function see(cookie: string): Promise<Seen> {
    const session = (await (await ask('session', { headers: { cookie } })).json()) as Parameters<typeof fromAuthJs>[0];
    return [session, fromAuthJs(session)];
  }
  return {
    admin: await see(await signIn('admin')),
    member: await see(await signIn('member')),
    stranger: await see(''),
    forger: await see('authjs.session-token=made-up'),
  };
}

async function betterAuth(): Promise<Callers> {
  const { betterAuth } = await import('better-auth');
  const { memoryAdapter } = await import('better-auth/adapters/memory');
  const { admin } = await import('better-auth/plugins/admin');
  const { fromBetterAuth } = await import('./better-auth.mjs');
  const { api } = betterAuth({
    secret,
    baseURL: origin,
    database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
    emailAndPassword: { enabled: true },
    plugins: [admin()],
    telemetry: { enabled: false },
  });

  async function signIn(name: string, role: ('user' | 'admin')[]) {
    const body = { email: `${name}@example.com`, password: secret };
    await api.createUser({ body: { ...body, name, role } });
    return cookiesOf(await api.signInEmail({ body, asResponse: true }));
  }
  async function see(cookie: string): Promise<Seen> {
    const found = await api.getSession({ headers: new Headers({ cookie }) });
    return [found, fromBetterAuth(found)];
  }
  return {
    admin: await see(await signIn('ann', ['user', 'admin'])),
    member: await see(await signIn('bob', ['user'])),
    stranger: await see(''),
    forger: await see('better-auth.session_token=made.up'),
  };
}

async function clerk(): Promise<Callers> {
  const { createClerkClient } = await import('@clerk/backend');
  const { fromClerk } = await import('./clerk.mjs');
  const newKeys = () => generateKeyPairSync('rsa', { modulusLength: 2048 });
  const keys = newKeys();
  const client = createClerkClient({
    publishableKey: `pk_live_${btoa('clerk.shop.invalid$')}`,
    secretKey: 'sk_live_unused',
    jwtKey: String(keys.publicKey.export({ type: 'spki', format: 'pem' })),
    telemetry: { disabled: true },
  });

  function signIn(role: string, { privateKey } = keys) {
    const iat = Math.floor(Date.now() / 1000);
    const claims = { v: 2, sub: 'user_ann', sid: 'sess_1', azp: origin, iat, nbf: iat, exp: iat + 60 };
    const text = [
      { alg: 'RS256', typ: 'JWT', kid: 'local' },
      { ...claims, metadata: { roles: [role] } },
    ]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .join('.');
    return { authorization: `Bearer ${text}.${sign('sha256', Buffer.from(text), privateKey).toString('base64url')}` };
  }
  async function see(headers: Record<string, string>): Promise<Seen> {
    const state = await client.authenticateRequest(new Request(origin, { headers }), { authorizedParties: [origin] });
    return [state.toAuth(), fromClerk(state.toAuth())];
  }
  return {
    admin: await see(signIn('admin')),
    member: await see(signIn('member')),
    stranger: await see({}),
    forger: await see(signIn('admin', newKeys())),
  };
}

function cookiesOf({ headers }: Response): string {
  return headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
}

const act = withContract(() => 'admitted', { name: 'act', requires: auth('admin') });

/** The code of a refusal, and any hint after it. */
function outcome(identity: unknown): string {
  try {
    return withAuthContext(identity as AuthContext, act);
  } catch (error) {
    const { code, message } = error as ContractViolationError;
    return [code, ...message.split('\n  ').slice(2)].join(': ');
  }
}

const signIn = { authjs, betterAuth, clerk }[process.argv[2] as 'clerk'];
const callers = await signIn();
const outcomes = Object.fromEntries(Object.entries(callers).map(([name, [, mapped]]) => [name, outcome(mapped)]));
outcomes.unmapped = outcome(callers.admin[0]);
const nextYear = Date.now() + YEAR;
Date.now = () => nextYear;
console.log(
  JSON.stringify({ ...outcomes, later: outcome(callers.admin[1]), unmappedLater: outcome(callers.admin[0]) }),
);
