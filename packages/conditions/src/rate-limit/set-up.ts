// A mistake in set-up never heals. Taken for an outage, it would leave a limit with `failOpen` open for good.
import { ContractUsageError } from 'proviso';
import { isRecord } from '#values/kinds';
import { isThenable } from '#values/promises';

type Fields = Record<PropertyKey, unknown>;

// Redis answers so only when it is up, and retrying changes nothing.
const REDIS_REJECTS = /^(?:NOAUTH|WRONGPASS|NOPERM|ERR unknown command)\b/;

/** The library's wrappers keep the limiter that counts in `limiter`. */
function innermost(limiter: unknown): Fields {
  if (!isRecord(limiter)) return {};
  return isRecord(limiter.limiter) ? innermost(limiter.limiter) : limiter;
}

const isNodeRedis = (client: Fields): boolean =>
  typeof client.pTTL === 'function' && typeof client.isOpen === 'boolean';

function flawOfClient(limiter: Fields): string | undefined {
  const { client, useRedisPackage, useRedis3AndLowerPackage } = limiter;
  // Only the Redis limiters have this field. Some others do take a promise.
  if (!('useRedisPackage' in limiter)) return undefined;
  if (isThenable(client)) return 'is a promise. Await it first.';
  if (!isRecord(client)) return 'is no Redis client.';
  if (useRedis3AndLowerPackage) {
    const modern = isNodeRedis(client) && !(isRecord(client.options) && client.options.legacyMode);
    return modern ? 'is node-redis 4 or later. Replace useRedis3AndLowerPackage with useRedisPackage.' : undefined;
  }
  if (useRedisPackage) {
    return typeof client.defineCommand === 'function' ? 'is an ioredis client. Leave out useRedisPackage.' : undefined;
  }
  return isNodeRedis(client) && typeof client.rlflxIncr !== 'function'
    ? 'is a node-redis client. Give the limiter useRedisPackage: true.'
    : undefined;
}

/** Looks before the first call, since an outage or an `insuranceLimiter` would hide the mistake later. */
export function expectFittingClient(limiter: unknown): void {
  const flaw = flawOfClient(innermost(limiter));
  if (flaw) throw new ContractUsageError(`The storeClient of the rate limit store ${flaw}`);
}

/** For a limiter that has failed and never answered. node-redis stays open while it tries to connect. */
export function expectOpenedClient(limiter: unknown, cause: unknown): void {
  const { client } = innermost(limiter);
  // `socketEpoch` counts the connections that the client has had.
  if (!isRecord(client) || !isNodeRedis(client) || client.isOpen || client.socketEpoch) return;
  throw new ContractUsageError(
    'The storeClient of the rate limit store has never been connected, and is not trying to. Call its connect method at start-up.',
    { cause },
  );
}

/** Throws if the failure of any store shows a mistake in its code or its credentials. */
export function expectOutage(cause: unknown): void {
  if (cause instanceof ContractUsageError) throw cause;
  if (!isRecord(cause) || typeof cause.message !== 'string') return;
  const { name, message } = cause;
  // Not every TypeError: `fetch` reports a network failure as one.
  const inCode = name === 'ReferenceError' || (name === 'TypeError' && message.includes(' is not a function'));
  // The rest of a reply may quote the key, which says who is calling.
  const problem = inCode ? message : REDIS_REJECTS.exec(message)?.[0].replace(/^/, 'Redis answered ');
  if (problem) throw new ContractUsageError(`The rate limit store is set up wrongly: ${problem}.`, { cause });
}
