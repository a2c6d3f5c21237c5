import type { AuthConfig } from '@auth/core';
import type { Session } from '@auth/core/types';
import type { AuthContext } from 'proviso/conditions';

declare module '@auth/core/types' {
  interface User {
    roles?: string[];
  }
}

export const callbacks: AuthConfig['callbacks'] = {
  jwt: ({ token, user }) => (user ? { ...token, roles: user.roles } : token),
  session: ({ session, token }) => ({
    ...session,
    user: { ...session.user, id: token.sub, roles: token.roles as string[] | undefined },
  }),
};

export function fromAuthJs(session: Session | null): AuthContext | null {
  if (!session?.user?.id) return null;
  return { user: { id: session.user.id, roles: session.user.roles ?? [] }, session: { expiresAt: session.expires } };
}
