import { ContractUsageError, observe, withContract } from 'proviso';
import {
  type AuthContext,
  createMemoryStore,
  getAuthContext,
  owns,
  type RateLimitStore,
  setAuditSink,
  setRateLimitStore,
  setResourceProvider,
  withAuthContext,
} from 'proviso/conditions';
import type { Subject } from '../plan/subject';
import { scenes } from './scene';

/** What the check supplies in place of the application, and a pasted sequence has to supply too. */
export interface StandIns {
  readonly identity: AuthContext | undefined;
  readonly ownerId: string | number | undefined;
}

/** A global setting that lasts while any check needs it. Checks that overlap do not end in the order of their undos. */
class Lease {
  holders = 0;
  private undos: (() => void)[] = [];

  constructor(private readonly install: () => (() => void)[]) {}

  async hold<T>(work: () => Promise<T>): Promise<T> {
    if (this.holders++ === 0) this.undos = this.install();
    try {
      return await work();
    } finally {
      if (--this.holders === 0) this.undos.forEach((undo) => undo());
    }
  }
}

function lenientStore(): RateLimitStore {
  const forOthers = createMemoryStore();
  return {
    hit(key, limit, windowMs) {
      const scene = scenes.getStore();
      if (!scene) return forOthers.hit(key, limit, windowMs);
      const hits = (scene.hits.get(key) ?? 0) + 1;
      scene.hits.set(key, hits);
      scene.overLimit ||= hits > limit;
      return { allowed: true };
    },
  };
}

const surroundings = new Lease(() => [
  observe((event) => void scenes.getStore()?.events.push(event)),
  setRateLimitStore(lenientStore()),
  setAuditSink(() => undefined),
]);

const resources = new Lease(() => [setResourceProvider((id) => ({ id, userId: scenes.getStore()?.ownerId }))]);

/** The conditions answer a missing provider with a usage error. Any other outcome shows that there is one. */
function isMissing(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => false,
    (error: unknown) => error instanceof ContractUsageError,
  );
}

function askForResource(): Promise<unknown> {
  const probe = withContract(async (_input: { id: string }) => undefined, {
    name: 'checkContracts',
    requires: owns('id'),
  });
  return withAuthContext({ user: { id: 'test-user' } }, () => probe({ id: '0' }));
}

async function defaultIdentity({ conditions }: Subject): Promise<AuthContext | undefined> {
  const needed = conditions.some(
    ({ guard, details }) => guard === 'auth' || guard === 'owns' || (guard === 'rateLimit' && details.per === 'user'),
  );
  if (!needed || !(await isMissing(getAuthContext()))) return undefined;
  const roles = conditions.flatMap(({ guard, details: { role } }) =>
    guard === 'auth' && typeof role === 'string' ? role : [],
  );
  return { user: { id: 'test-user', roles: [...new Set(roles)] } };
}

/** Runs `work` with rate limits lifted, the audit log silent, and a user and resources where the test has none. */
export async function withStandIns(
  subject: Subject,
  auth: AuthContext | undefined,
  work: (standIns: StandIns) => Promise<void>,
): Promise<void> {
  const identity = auth ?? (await defaultIdentity(subject));
  const usesOwns = subject.conditions.some(({ guard }) => guard === 'owns');
  const ownsAll = usesOwns && ((await isMissing(askForResource())) || resources.holders > 0);
  const ownerId = ownsAll ? (identity ?? (await getAuthContext())).user?.id : undefined;
  const run = (): Promise<void> => surroundings.hold(() => work({ identity, ownerId }));
  await (ownsAll ? resources.hold(run) : run());
}
