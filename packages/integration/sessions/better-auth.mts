import type { Session, User } from 'better-auth';
import type { AuthContext } from 'proviso/conditions';

type Found = { user: User & { role?: string | null | undefined }; session: Session };

export function fromBetterAuth(found: Found | null): AuthContext | null {
  if (!found) return null;
  const { user, session } = found;
  return {
    user: { id: user.id, roles: user.role?.split(',') ?? [] },
    session: { id: session.id, expiresAt: session.expiresAt },
  };
}
