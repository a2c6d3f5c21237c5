import { configure, contract, ContractUsageError, getContracts, invariant, mutate } from 'proviso';
import { registerSignal } from 'proviso/extend';
import { afterTest, caught, lines, misuseOf, observed, rejectionOf, tick, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';
import { OTHER_CODE, reasonsOf, rollbackFailures } from './reports';

const failure = () => new Error('declined');

describe.each(['fields', 'deep', 'calls'] as const)('under %s', (watch) => {
  @invariant({ covered: (self) => self.balance >= 0 }, { watch, rollback: true })
  class Account {
    balance = 10;
    log: number[] = [];
    partner?: Account = undefined;

    take(amount: number, error?: unknown) {
      this.log.push(amount);
      this.balance -= amount;
      if (error) throw error;
    }
    @contract({ ensures: () => false })
    lie() {
      this.take(1);
    }
    set level(level: number) {
      this.take(this.balance - level);
    }
    async slowly(amount: number, gate: unknown = tick(), error?: unknown) {
      this.take(1);
      await gate;
      this.take(amount, error);
    }
    *steps() {
      try {
        yield this.take(1);
        yield this.take(20);
      } finally {
        this.log.push(0);
      }
    }
    async *slowSteps() {
      try {
        yield await this.slowly(0);
        yield await this.slowly(20);
      } finally {
        await tick();
        this.log.push(7);
      }
    }
    payTo(other: Account, amount: number) {
      other.take(-amount);
      this.take(amount);
    }
  }
  const stateOf = ({ balance, log }: Account) => [balance, ...log];

  it('undoes a broken invariant, says so, and goes on working', () => {
    const account = new Account();
    expect(violationOf(() => account.take(11)).message).toBe(
      lines(
        'Invariant of Account broken by take: covered',
        '(self) => self.balance >= 0',
        'balance = -1',
        'amount = 11',
        'The call was undone.',
      ),
    );
    account.take(2);
    expect(stateOf(account)).toEqual([8, 2]);
  });

  it("undoes a throw, a postcondition, a setter and mutate, and leaves the body's error as it is", () => {
    const account = new Account();
    const error = failure();
    expect([caught(() => account.take(11, error)), error.message]).toEqual([error, 'declined']);
    violationOf(() => account.lie());
    violationOf(() => (account.level = -1));
    violationOf(() => mutate(account, (self) => self.take(11)));
    expect(stateOf(account)).toEqual([10]);
  });

  it('keeps the work of a call that ends in a signal', () => {
    afterTest(registerSignal((thrown) => thrown === 'redirect'));
    const account = new Account();
    expect([caught(() => account.take(1, 'redirect')), stateOf(account)]).toEqual(['redirect', [9, 1]]);
  });

  it('undoes both sides of an await, though others read the object meanwhile', async () => {
    const account = new Account();
    const call = rejectionOf(account.slowly(20));
    caught(() => account.take(50));
    expect((await call).message).toMatch(/The call was undone\.$/);
    expect(stateOf(account)).toEqual([10]);
  });

  it.each<[string, (account: Account) => unknown, number[]]>([
    ['call', (account) => account.take(2), [6, 1, 2, 1]],
    ['write', (account) => (account.balance = 5), [4, 1, 1]],
    ['nested write', (account) => account.log.push(9), [8, 1, 9, 1]],
  ])('undoes nothing after another %s, and says so', async (_, other, expected) => {
    const account = new Account();
    const [error, reports] = [failure(), rollbackFailures()];
    const call = account.slowly(1, tick(), error);
    other(account);
    await expect(call).rejects.toBe(error);
    expect([error.message, reasonsOf(reports)]).toEqual(['declined', [OTHER_CODE]]);
    expect(stateOf(account)).toEqual(expected);
  });

  it('undoes the failed step of a generator, with its finally block', async () => {
    const [sync, slow] = [new Account(), new Account()];
    violationOf(() => [...sync.steps()]);
    const steps = slow.slowSteps();
    await steps.next();
    await rejectionOf(steps.next());
    expect([stateOf(sync), stateOf(slow)]).toEqual([
      [9, 1],
      [9, 1, 0],
    ]);
  });

  it('undoes a call to another object that its fields lead to, or that is an argument of its class', () => {
    const [payer, partner, stranger] = [new Account(), new Account(), new Account()];
    payer.partner = partner;
    partner.partner = payer;
    for (const other of [partner, stranger]) violationOf(() => payer.payTo(other, 11));
    expect([payer, partner, stranger].map(stateOf)).toEqual([[10], [10], [10]]);
    expect(violationOf(() => payer.payTo(partner, -11)).message).toMatch(
      /The call was undone\.\n {2}The call of Account.payTo was undone\.$/,
    );
  });

  it('undoes a throw in the other modes, but no assertion that is only reported', () => {
    const events = observed();
    const account = new Account();
    for (const mode of ['off', 'report'] as const) {
      configure({ mode });
      caught(() => account.take(1, failure()));
    }
    account.take(11);
    expect([stateOf(account), events.map(({ rolledBack }) => rolledBack)]).toEqual([
      [-1, 11],
      [undefined, true, true, undefined],
    ]);
  });
});

it('works under PROVISO_MODE=off, in a subclass too, and runs no rule', () => {
  const off = freshCopy({ mode: 'off' });
  const rule = jest.fn(() => false);
  @off.invariant(rule, { rollback: true })
  class Base {
    items = [1];
  }
  class Cart extends Base {
    fill() {
      this.items.push(2);
      throw failure();
    }
  }
  const cart = new Cart();
  caught(() => cart.fill());
  expect([cart.items, rule.mock.calls]).toEqual([[1], []]);
});

it('keeps a message within 4 KB', () => {
  @invariant((self) => self.a + self.b + self.c + self.d + self.e + self.f + self.g + self.h === '', { rollback: true })
  class Wide {
    a = '';
    b = '';
    c = '';
    d = '';
    e = '';
    f = '';
    g = '';
    h = '';
    fill(text: unknown) {
      for (const key of 'abcdefgh') Reflect.set(this, key, text);
    }
  }
  const error = violationOf(() => new Wide().fill(Array(10).fill('€'.repeat(80))));
  expect(Buffer.byteLength(String(error))).toBeLessThanOrEqual(4096);
  expect(error.message).toMatch(/…\n {2}The call was undone\.$/);
  expect(error.stack).toContain(error.message);
});

describe('private fields', () => {
  const message = (name: string) =>
    `rollback cannot restore the #private fields of ${name}. Use TypeScript's private, or drop rollback and repair the object in the rescue of a @contract.`;
  const defineVault = () =>
    class Vault {
      #gold = 0;
      add() {
        return ++this.#gold;
      }
    };

  it('are a usage error in the class, in a subclass and in a nested entity', () => {
    expect(misuseOf(() => invariant([], { rollback: true })(defineVault()))).toBe(message('Vault'));
    @invariant([], { rollback: true })
    class Bank {
      vault?: object;
      open() {}
    }
    class Branch extends Bank {
      #code = 0;
      next = () => this.#code++;
    }
    expect(misuseOf(() => new Branch())).toBe(message('Branch'));
    const bank = Object.assign(new Bank(), { vault: new (defineVault())() });
    bank.open();
    bank.vault = new (invariant()(defineVault()))();
    expect(() => bank.open()).toThrow(ContractUsageError);
  });
});

it('shows in getContracts, and a subclass can switch it off', () => {
  @invariant([], { rollback: true, except: ['stop'] })
  class Base {
    stop() {}
  }
  @invariant([], { rollback: false })
  class Child extends Base {}
  expect(getContracts(Base)).toMatchObject({ rollback: true, except: ['stop'] });
  expect(getContracts(Child)).not.toHaveProperty('rollback');
});

it('undoes a call that a signal aborts, and does not rescue it', () => {
  afterTest(registerSignal((thrown) => thrown === 'halt' && 'abort'));
  const rescue = jest.fn();
  @invariant([], { rollback: true })
  class Page {
    views = 0;
    @contract({ rescue })
    render() {
      this.views++;
      throw 'halt';
    }
  }
  const page = new Page();
  expect([caught(() => page.render()), page.views, rescue.mock.calls]).toEqual(['halt', 0, []]);
});
