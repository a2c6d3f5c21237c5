import { asyncInvariant, deepRule, passingCall, quantifier, refinement, refusal, service } from './production.mjs';
import assert from 'node:assert/strict';
import * as peer from '@final-hill/decorator-contracts';
import { contract, defineContract, fulfills, invariant } from 'proviso';
import { z } from 'zod';
import { rollback } from './rollback.mjs';
import { time, type Times } from './timing.mjs';
import { uncontended } from './turns.mjs';

type Watch = 'calls' | 'fields';

async function method(byInterface = false): Promise<Times> {
  const balance = defineContract<Ours>('Balance').method('update', {
    requires: ({ input }) => input > 0,
    old: ({ self }) => self.balance,
    ensures: ({ self, old, input }) => self.balance === (old ^ input),
  });

  @fulfills(balance)
  class Implementation {
    balance = 0;

    update(amount: number): void {
      this.balance ^= amount;
    }
  }

  class Ours {
    balance = 0;

    @contract({
      requires: ({ input }) => input > 0,
      old: ({ self }) => self.balance,
      ensures: ({ self, old, input }) => self.balance === (old ^ input),
    })
    update(amount: number): void {
      this.balance ^= amount;
    }
  }

  class Hand {
    balance = 0;

    update(amount: number): void {
      if (!(amount > 0)) throw new Error('precondition');
      const old = this.balance;
      this.balance ^= amount;
      if (this.balance !== (old ^ amount)) throw new Error('postcondition');
    }
  }

  // The peer takes its old values from getters.
  class Theirs extends peer.Contracted {
    stored = 0;

    get balance(): number {
      return this.stored;
    }

    @peer.demands((_: Theirs, amount: number) => amount > 0)
    @peer.ensures((self: Theirs, [amount]: number[], old: Theirs) => self.balance === (old.balance ^ amount!))
    update(amount: number): void {
      this.stored ^= amount;
    }
  }

  return compare([byInterface ? new Implementation() : new Ours(), new Hand(), Theirs.new()]);
}

/** Each contestant must also refuse a bad call, after it has been timed: a check that is off would be quick. */
async function compare(subjects: { update(amount: number): void }[]): Promise<Times> {
  const times: number[] = [];
  for (const subject of subjects) {
    times.push(await time(subject, 'subject.update(i)'));
    assert.throws(() => subject.update(-1));
  }
  return { proviso: times[0]!, hand: times[1]!, peer: times[2]! };
}

function accounts(watch: Watch) {
  @invariant((account) => account.balance >= -account.overdraft, { watch })
  class Ours {
    id = 'a';
    owner = 'b';
    overdraft = 0;
    balance: number;

    constructor(balance: number) {
      this.balance = balance;
    }

    update(amount: number): void {
      this.balance ^= amount;
    }
  }

  class Hand {
    id = 'a';
    owner = 'b';
    overdraft = 0;
    balance: number;

    constructor(balance: number) {
      this.balance = balance;
      this.check();
    }

    update(amount: number): void {
      this.check();
      this.balance ^= amount;
      this.check();
    }

    private check(): void {
      if (!(this.balance >= -this.overdraft)) throw new Error('invariant');
    }
  }

  @peer.invariant((account: Theirs) => account.balance >= -account.overdraft)
  class Theirs extends peer.Contracted {
    id = 'a';
    owner = 'b';
    overdraft = 0;
    balance: number;

    constructor(balance: number) {
      super();
      this.balance = balance;
    }

    update(amount: number): void {
      this.balance ^= amount;
    }
  }

  return { Ours, Hand, Theirs };
}

function underInvariant(watch: Watch): Promise<Times> {
  const { Ours, Hand, Theirs } = accounts(watch);
  return compare([new Ours(0), new Hand(0), Theirs.new(0)]);
}

async function construction(watch: Watch, then = ''): Promise<Times> {
  const { Ours, Hand, Theirs } = accounts(watch);
  const times = {
    proviso: await time(Ours, `new subject(i)${then}`),
    hand: await time(Hand, `new subject(i)${then}`),
    peer: await time(Theirs, `subject.new(i)${then}`),
  };
  assert.throws(() => new Ours(-1));
  return times;
}

async function zod(): Promise<Times> {
  const Order = z.object({
    sku: z.string().min(1),
    quantity: z.number().int().positive(),
    note: z.string().optional(),
  });
  const Receipt = z.object({ sku: z.string(), total: z.number().nonnegative() });
  type Order = z.infer<typeof Order>;
  type Receipt = z.infer<typeof Receipt>;

  class Ours {
    @contract({ requires: Order, ensures: Receipt })
    async place({ sku, quantity }: Order): Promise<Receipt> {
      return { sku, total: quantity * 3 };
    }
  }

  class Hand {
    async place(order: Order): Promise<Receipt> {
      const { sku, quantity } = Order.parse(order);
      const receipt = { sku, total: quantity * 3 };
      Receipt.parse(receipt);
      return receipt;
    }
  }

  const operation = "await subject.place({ sku: 'A-1', quantity: i })";
  const times = { proviso: await time(new Ours(), operation), hand: await time(new Hand(), operation) };
  await assert.rejects(new Ours().place({ sku: '', quantity: 1 }));
  return times;
}

export const rows: Record<string, () => Promise<Times>> = {
  'sync requires, old and ensures': method,
  'the same, from an interface': () => method(true),
  "method under an invariant, 'calls'": () => underInvariant('calls'),
  "method under an invariant, 'fields'": () => underInvariant('fields'),
  'async method, Zod in and out': zod,
  "construction, 'calls'": () => construction('calls'),
  "construction, 'fields'": () => construction('fields'),
  "construction and first call, 'calls'": () => construction('calls', '.update(1)'),
  "construction and first call, 'fields'": () => construction('fields', '.update(1)'),
  "a passing call in 'enforce'": () => passingCall('enforce'),
  'a passing call while violations are listened for': () => passingCall('enforce', true),
  "a passing call in 'report'": () => passingCall('report'),
  "a passing call in 'off'": () => passingCall('off'),
  'a refusal': () => refusal(false),
  'a refusal that shows values': () => refusal(true),
  'async method with auth, Zod, owns, rateLimit and auditLog': service,
  'async method, Zod with a refinement': refinement,
  'async method under an invariant': asyncInvariant,
  'async method under serial, uncontended': uncontended,
  "'deep', a rule over 1,000 lines": deepRule,
  'forAll over 1,000 lines': quantifier,
  'without code generation, sync requires, old and ensures': method,
  "without code generation, method under an invariant, 'calls'": () => underInvariant('calls'),
  'rollback, 10 lines': () => rollback(10),
  'rollback, 1,000 lines': () => rollback(1000),
  'rollback, 100,000 lines': () => rollback(100_000),
};
