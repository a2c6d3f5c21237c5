import { ContractUsageError, type Guard, type Verdict } from 'proviso';
import { defineGuard, guardFactory } from 'proviso/extend';
import { expectName } from '#usage';
import { brief } from '#values/text';
import { then } from './eventually';
import { refuse } from './hint';
import { hasRole, type AuthContext } from './identity/auth-context';
import { callerHooks, identify } from './identity/caller';
import { roleHint } from './identity/shape-hints';
import { signInRefusal } from './identity/sign-in';

function judgeRole(identity: AuthContext, role: string | undefined): Verdict {
  if (role === undefined || hasRole(identity, role)) return true;
  return refuse(
    `The role ${brief(role)} is required`,
    { code: 'INSUFFICIENT_ROLE', category: 'authorization', details: { role } },
    roleHint(identity, role),
  );
}

/**
 * Admits a signed-in user whose session, if there is one, has not expired, and who has exactly this role, if one
 * is named.
 *
 * ```ts
 * @contract({ requires: auth('admin') })
 * async closeAccount(id: string) {}
 * ```
 */
export function auth(...named: [] | [role: string]): Guard {
  const [role] = named;
  if (named.length > 1) {
    throw new ContractUsageError('auth takes one role. To require several, list auth once for each.');
  }
  // A misspelt constant is `undefined`, and must not come to mean "any user".
  if (named.length === 1) expectName('The role of auth', role);
  return defineGuard<unknown>({
    name: 'auth',
    source: `auth(${named.map(brief).join()})`,
    clause: 'requires',
    details: { role },
    check: (_call, context) =>
      then(identify(context), (identity) => signInRefusal(identity) ?? judgeRole(identity, role)),
    ...callerHooks,
  });
}

guardFactory(auth);
