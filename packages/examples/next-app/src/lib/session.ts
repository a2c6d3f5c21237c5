import { SignJWT } from 'jose/jwt/sign';
import { jwtVerify } from 'jose/jwt/verify';
import { cookies } from 'next/headers';
import { ensure } from 'proviso';
import { getAuthContext, setSessionProvider } from 'proviso/conditions';
// Tells contracts that redirect() and notFound() are not failures.
import 'proviso/next';

const COOKIE = 'session';
const LIFETIME_MS = 8 * 60 * 60 * 1000;

function secret(): Uint8Array {
  const text = process.env.SESSION_SECRET;
  if (!text) throw new Error('Set SESSION_SECRET to a long random string.');
  return new TextEncoder().encode(text);
}

setSessionProvider(async () => {
  const token = (await cookies()).get(COOKIE)?.value;
  if (!token) return null;
  const verified = await jwtVerify(token, secret(), { algorithms: ['HS256'] }).catch(() => undefined);
  const { sub, exp } = verified?.payload ?? {};
  return sub && exp ? { user: { id: sub }, session: { expiresAt: exp * 1000 } } : null;
});

export async function startSession(userId: string): Promise<void> {
  const expires = new Date(Date.now() + LIFETIME_MS);
  const token = await new SignJWT({ sub: userId })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime(expires)
    .sign(secret());
  const secure = process.env.NODE_ENV === 'production';
  (await cookies()).set(COOKIE, token, { httpOnly: true, sameSite: 'lax', secure, expires });
}

export async function endSession(): Promise<void> {
  (await cookies()).delete(COOKIE);
}

/** For the body of a method that requires `auth()`. */
export async function currentUserId(): Promise<string> {
  const { user } = await getAuthContext();
  ensure(user != null, 'auth() has admitted a user');
  return String(user.id);
}
