// One process of a service, on the built package. Told to go, it makes 250 calls at once and reports their outcomes.
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { withContract } from 'proviso';
import { createFlexibleStore, rateLimit, setRateLimitStore, withAuthContext } from 'proviso/conditions';
import { RateLimiterRedis } from 'rate-limiter-flexible';

const [port, limit] = process.argv.slice(2).map(Number);
const storeClient = new Redis({ host: '127.0.0.1', port, retryStrategy: null });
const store = createFlexibleStore((options) => new RateLimiterRedis({ ...options, storeClient }));
setRateLimitStore(store, { timeoutMs: 30_000 });

const send = withContract(async () => 'admitted', { name: 'send', requires: rateLimit('send', limit, 3_600_000) });

await once(storeClient, 'ready');
process.send('ready');
await once(process, 'message');

const calls = Array.from({ length: 250 }, () => withAuthContext({ user: { id: 'ann' } }, send));
const outcomes = await Promise.all(calls.map((call) => call.catch((error) => error.code)));
storeClient.disconnect();
process.send(outcomes, () => process.disconnect());
