import { ContractError, type Call, type Guard, type Verdict } from 'proviso';
import { defineGuard, guardFactory, type GuardContext } from 'proviso/extend';
import { expectCount, expectFunction, expectName, expectOptions, mustBe } from '#usage';
import { brief } from '#values/text';
import { once, orElse, then, type Eventually } from '../eventually';
import { refuse } from '../hint';
import { isId, type Id } from '../id';
import { userIdOf } from '../identity/auth-context';
import { callerHooks, callerOf, identify } from '../identity/caller';
import { userHint } from '../identity/shape-hints';
import { countKeys, LONGEST_KEY, type Limit } from './count-key';
import { hit } from './current-store';
import { expectOutage } from './set-up';
import type { RateLimitResult } from './store';

interface RateLimitOptions<Needs> {
  /** What to count by, in place of the user's id. A call for which it gives no key is refused. */
  readonly key?: (call: Needs) => Eventually<Id | null | undefined>;
  /** Admits calls, with a warning, while the store is unavailable. A refusal by the store still stands. */
  readonly failOpen?: boolean;
}

type Ask = () => Eventually<RateLimitResult>;

/** Turns what the store says, or its failure, into a verdict. */
function judgeOf(details: Limit, source: string, failOpen: boolean): (ask: Ask) => Eventually<Verdict> {
  let warned = false;

  function judge(result: RateLimitResult): Verdict {
    warned = false;
    if (result.allowed) return true;
    return new ContractError('Too many requests', {
      code: 'RATE_LIMIT_EXCEEDED',
      category: 'rate-limit',
      details: { ...details, retryAfterMs: result.retryAfterMs },
    });
  }

  function unavailable(cause: unknown): Verdict {
    expectOutage(cause);
    if (!failOpen) {
      return new ContractError('The rate limit cannot be checked right now', {
        code: 'RATE_LIMIT_UNAVAILABLE',
        category: 'system',
        details: { ...details },
        cause,
      });
    }
    if (!warned) console.warn(`${source} admits calls without counting them, because its store failed:`, cause);
    warned = true;
    return true;
  }

  return (ask) => orElse(() => then(ask(), judge), unavailable);
}

/**
 * Admits `limit` calls in a window that starts with the first, for each user or for each `key(call)`. Guards with
 * the same name, limit and window share their counts.
 *
 * ```ts
 * @contract({ requires: rateLimit('sign-in', 5, 60_000, { key: ({ input }) => input.email }) })
 * async signIn(input: Credentials) {}
 * ```
 */
export function rateLimit<Needs = Call>(
  name: string,
  limit: number,
  windowMs = 60_000,
  options: RateLimitOptions<Needs> = {},
): Guard<Needs> {
  expectName('The name of rateLimit', name);
  const owner = `rateLimit(${brief(name)})`;
  expectCount(`The limit of ${owner}`, limit);
  expectCount(`The windowMs of ${owner}`, windowMs);
  expectOptions(owner, options, ['key', 'failOpen']);
  const { key, failOpen = false } = options;
  if ('key' in options) expectFunction(`The key option of ${owner}`, key);
  if (typeof failOpen !== 'boolean') throw mustBe(`The failOpen option of ${owner}`, 'true or false', failOpen);

  const details = { name, limit, windowMs };
  const per = key ? 'key' : 'user';
  const source = `rateLimit(${brief(name)}, ${limit}, ${windowMs})`;
  const keyFor = countKeys(details, per);
  const verdictOn = judgeOf(details, source, failOpen);

  function admit(id: unknown, context: GuardContext): Eventually<Verdict> {
    if (!isId(id) || String(id).length > LONGEST_KEY) {
      return refuse(
        `The rate limit has no usable ${per} to count this call by`,
        { code: 'RATE_LIMIT_KEY_MISSING', category: 'rate-limit', details: { ...details } },
        key || isId(id) ? undefined : userHint(callerOf(context).known),
      );
    }
    const countKey = keyFor(id);
    // An override that repeats its parent's limit is still one call, so both judge one answer of the store.
    return verdictOn(context.state(countKey, () => once(() => hit(countKey, details))));
  }

  return defineGuard<Needs>({
    name: 'rateLimit',
    source,
    clause: 'requires',
    details: { ...details, per, failOpen },
    check: (call, context) => then(key ? key(call) : then(identify(context), userIdOf), (id) => admit(id, context)),
    ...callerHooks,
  });
}

guardFactory(rateLimit);
