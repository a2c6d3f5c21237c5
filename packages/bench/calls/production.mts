// The paths that a service takes in production, each beside what it is measured against.
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { configure, contract, forAll, invariant, onViolation, type Mode } from 'proviso';
import { auditLog, auth, owns, rateLimit, setAuditSink, setSessionProvider } from 'proviso/conditions';
import { z } from 'zod';
import { fresh, time, type Times } from './timing.mjs';

function counter() {
  class Counter {
    total = 0;

    @contract({
      requires: ({ input }) => input > 0,
      old: ({ self }) => self.total,
      ensures: ({ self, old, input }) => self.total === (old ^ input),
    })
    update(amount: number): void {
      this.total ^= amount;
    }
  }
  return new Counter();
}

/** The baseline is the same call in `'enforce'`, which a process of its own measures. */
export async function passingCall(mode: Mode, listened = false): Promise<Times> {
  const heard: unknown[] = [];
  configure({ mode });
  if (listened) onViolation((violation) => heard.push(violation));
  const subject = counter();
  const proviso = await time(subject, 'subject.update(i)');
  onViolation((violation) => heard.push(violation));
  if (mode === 'enforce') assert.throws(() => subject.update(-1));
  else subject.update(-1);
  assert.equal(heard.length, mode === 'off' ? 0 : listened ? 2 : 1);
  return { proviso };
}

export async function refusal(showValues: boolean): Promise<Times> {
  configure({ showValues });
  const hand = {
    update(amount: number): void {
      if (!(amount > 0)) throw new Error('The amount must be positive');
    },
  };
  const operation = '(() => { try { subject.update(-i); } catch (error) { return error; } })()';
  const times = { proviso: await time(counter(), operation, 100), hand: await time(hand, operation, 100) };
  assert.throws(() => counter().update(-1));
  return times;
}

const Edit = z.object({ id: z.string().min(1), title: z.string().max(100), version: z.number().int() });
type Edit = z.infer<typeof Edit>;

/** The session and the document come from async functions, as in a real service, and the sink keeps the last record. */
export async function service(): Promise<Times> {
  const identity = { user: { id: 'ann', roles: ['editor'] } };
  const session = async () => identity;
  const load = async (id: string) => ({ id, userId: id === 'other' ? 'bob' : 'ann' });
  const kept: unknown[] = [];
  const sink = (record: unknown): void => void (kept[0] = record);
  setSessionProvider(session);
  setAuditSink(sink);

  class Ours {
    @contract({
      requires: [auth('editor'), Edit, owns('id', { load }), rateLimit('edit', 1e12)],
      ensures: auditLog('edited'),
    })
    async edit(input: Edit): Promise<number> {
      return input.version + 1;
    }
  }

  const counts = new Map<string, { calls: number; endsAt: number }>();
  class Hand {
    async edit(given: Edit): Promise<number> {
      const { user } = await session();
      if (!user.roles.includes('editor')) throw new Error('forbidden');
      const input = Edit.parse(given);
      if ((await load(input.id)).userId !== user.id) throw new Error('not yours');
      const [key, now] = [`edit:${user.id}`, Date.now()];
      let count = counts.get(key);
      if (count === undefined || count.endsAt <= now) counts.set(key, (count = { calls: 0, endsAt: now + 60_000 }));
      if (++count.calls > 1e12) throw new Error('too many');
      const result = input.version + 1;
      sink({
        event: 'edited',
        userId: user.id,
        outcome: 'success',
        input: { ...input },
        timestamp: new Date().toISOString(),
      });
      return result;
    }
  }

  const operation = "await subject.edit({ id: 'd1', title: 'Notes', version: i })";
  const times = { proviso: await time(new Ours(), operation), hand: await time(new Hand(), operation) };
  await assert.rejects(new Ours().edit({ id: 'other', title: '', version: 1 }));
  return times;
}

export async function refinement(): Promise<Times> {
  const Refined = Edit.refine(({ id, title }) => id !== title);

  class Ours {
    @contract({ requires: Refined })
    async edit(input: Edit): Promise<number> {
      return input.version + 1;
    }
  }

  class Hand {
    async edit(input: Edit): Promise<number> {
      return (await Refined.parseAsync(input)).version + 1;
    }
  }

  const operation = "await subject.edit({ id: 'd1', title: 'Notes', version: i })";
  const times = { proviso: await time(new Ours(), operation), hand: await time(new Hand(), operation) };
  await assert.rejects(new Ours().edit({ id: 'a', title: 'a', version: 1 }));
  return times;
}

export async function asyncInvariant(): Promise<Times> {
  @invariant((wallet) => wallet.balance >= 0, { watch: 'calls' })
  class Ours {
    balance = 0;

    async update(amount: number): Promise<void> {
      this.balance ^= amount;
    }
  }

  const storage = new AsyncLocalStorage<object>();
  class Hand {
    balance = 0;

    async update(amount: number): Promise<void> {
      if (!(this.balance >= 0)) throw new Error('invariant');
      await storage.run(this, async () => void (this.balance ^= amount));
      if (!(this.balance >= 0)) throw new Error('invariant');
    }
  }

  // On Node 20 each storage in use slows every promise, so both are in use before either is timed.
  await Promise.all([new Ours().update(1), new Hand().update(1)]);
  const operation = 'await subject.update(i)';
  const times = { proviso: await time(new Ours(), operation), hand: await time(new Hand(), operation) };
  await assert.rejects(new Ours().update(-1));
  return times;
}

export async function deepRule(): Promise<Times> {
  const linesOf = () => Array.from({ length: 1000 }, (_, price) => ({ quantity: 1, price }));

  @invariant((order) => order.lines.every((line) => line.quantity > 0 && line.price >= 0), { watch: 'deep' })
  class Ours {
    lines = linesOf();

    update(quantity: number): void {
      this.lines[0]!.quantity = quantity;
    }
  }

  class Hand {
    lines = linesOf();

    update(quantity: number): void {
      this.check();
      this.lines[0]!.quantity = quantity;
      this.check();
    }

    private check(): void {
      if (!this.lines.every((line) => line.quantity > 0 && line.price >= 0)) throw new Error('invariant');
    }
  }

  const times = {
    proviso: await time(new Ours(), 'subject.update(i)', 100),
    hand: await time(new Hand(), 'subject.update(i)', 100),
  };
  assert.throws(() => new Ours().update(0));
  return times;
}

/** The baseline is the same rule with `every`. */
export async function quantifier(): Promise<Times> {
  const linesOf = () => Array.from({ length: 1000 }, (_, price) => ({ quantity: 1, price }));

  @invariant((order) => forAll(order.lines, (line) => line.quantity > 0), { watch: 'calls' })
  class Ours {
    lines = linesOf();

    update(quantity: number): void {
      this.lines[0]!.quantity = quantity;
    }
  }

  @invariant((order) => order.lines.every((line) => line.quantity > 0), { watch: 'calls' })
  class Hand {
    lines = linesOf();

    update(quantity: number): void {
      this.lines[0]!.quantity = quantity;
    }
  }

  // A program has other tests, which `forAll` has seen too.
  for (let index = 0; index < 30; index++) forAll([index, {}, 'text'], fresh('() => true'));
  const times = {
    proviso: await time(new Ours(), 'subject.update(i)', 100),
    hand: await time(new Hand(), 'subject.update(i)', 100),
  };
  assert.throws(() => new Ours().update(0));
  return times;
}
