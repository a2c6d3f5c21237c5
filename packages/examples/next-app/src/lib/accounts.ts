import { scrypt, timingSafeEqual } from 'node:crypto';
import { promisify } from 'node:util';
import { notFound, redirect } from 'next/navigation';
import { contract, ContractError } from 'proviso';
import { auditLog, auth, rateLimit, returns, validates } from 'proviso/conditions';
import { openStore } from './database';
import { Credentials, Id, Profile, ProfileChanges, PublicProfile } from './schemas';
import { currentUserId, startSession } from './session';

const hash = promisify<string, string, number, Buffer>(scrypt);

class Accounts {
  @contract({
    requires: [validates(Credentials), rateLimit('sign-in', 10, 60_000, { key: ({ input }) => input.email })],
    ensures: auditLog('sign_in'),
  })
  async signIn({ email, password }: Credentials): Promise<void> {
    const store = await openStore();
    const user = await store.findUserByEmail(email);
    // Hashed for an unknown address too, so that the time taken does not tell who has an account.
    const given = await hash(password, user?.salt ?? '', 32);
    if (!user || !timingSafeEqual(given, Buffer.from(user.passwordHash, 'hex'))) {
      throw new ContractError('The e-mail address or the password is wrong', {
        code: 'WRONG_CREDENTIALS',
        category: 'authentication',
      });
    }
    await startSession(user.id);
    redirect('/notes');
  }

  // `parse` strips what the schema does not name, so the password hash never leaves this class.
  @contract({ requires: auth(), ensures: returns(Profile, { parse: true }) })
  async ownProfile(): Promise<Profile> {
    const store = await openStore();
    return (await store.findUser(await currentUserId())) ?? notFound();
  }

  @contract({ requires: [auth(), validates(Id)], ensures: returns(PublicProfile, { parse: true }) })
  async publicProfile(id: string): Promise<PublicProfile> {
    const store = await openStore();
    return (await store.findUser(id)) ?? notFound();
  }

  @contract({ requires: [auth(), validates(ProfileChanges)], ensures: auditLog('profile_update') })
  async updateProfile(changes: ProfileChanges): Promise<void> {
    const store = await openStore();
    const { id, email, salt, passwordHash } = (await store.findUser(await currentUserId())) ?? notFound();
    await store.saveUser({ ...changes, id, email, salt, passwordHash });
  }
}

export const accounts = new Accounts();
