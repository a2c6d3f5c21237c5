import type { SessionAuthObject } from '@clerk/backend';
import type { AuthContext } from 'proviso/conditions';

declare global {
  interface CustomJwtSessionClaims {
    metadata?: { roles?: string[] };
  }
}

export function fromClerk(clerk: SessionAuthObject | null): AuthContext | null {
  if (!clerk?.userId) return null;
  const { userId, sessionId, sessionClaims } = clerk;
  return {
    user: { id: userId, roles: sessionClaims.metadata?.roles ?? [] },
    session: { id: sessionId, expiresAt: sessionClaims.exp * 1000 },
  };
}
