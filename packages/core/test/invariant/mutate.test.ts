import { configure, ContractUsageError, invariant, mutate } from 'proviso';
import { observed, tick } from '../contract/caught';
import { Account, covered, uncovered } from './fixtures/account';
import { messageOf, rejectionOf, thrownBy, UNDONE } from './fixtures/failures';

const failure = new Error('half way');
const fail = () => {
  throw failure;
};

describe('success', () => {
  it('makes several changes as one, and returns the result', () => {
    const account = new Account();
    expect(mutate(account, (self) => ((self.balance = -5), self.add(6)))).toBe(1);
    expect(account.balance).toBe(1);
  });

  it('repairs a broken object', () => {
    const account = new Account();
    thrownBy(() => account.add(-11));
    mutate(account, () => account.add(1));
    expect(account.add(1)).toBe(1);
  });

  it('is inner within a method', () => {
    expect(new Account().run((self) => (mutate(self, () => (self.balance = -1)), self.add(1)))).toBe(0);
  });

  it('lasts across await', async () => {
    const account = new Account();
    await mutate(account, async () => {
      account.balance = -1;
      await tick();
      account.balance -= 1;
      account.balance = 3;
    });
    expect(account.balance).toBe(3);
  });

  it('is one write to an observer', () => {
    const account = new Account();
    const events = observed();
    mutate(account, () => Object.assign(account, { balance: 1, note: 'x' }));
    expect(events).toMatchObject([{ contractName: 'Account.mutate', kind: 'write', outcome: 'success' }]);
  });
});

describe('violation', () => {
  it('puts the fields back, and blames the caller', () => {
    const account = new Account();
    expect(thrownBy(() => mutate(account, () => Object.assign(account, { balance: -1, note: 'x' })))).toMatchObject({
      message: uncovered('Account broken by mutate', -1),
      blame: 'caller',
    });
    expect({ ...account }).toEqual({ balance: 10, note: '' });
  });

  it.each(['enforce', 'report', 'off'] as const)('puts the fields back if the function throws (%s)', (mode) => {
    const account = new Account();
    configure({ mode });
    expect(thrownBy(() => mutate(account, () => ((account.balance = 1), fail())))).toBe(failure);
    expect(account.balance).toBe(10);
  });

  it.each(['fields', 'calls'] as const)('puts back the keys and their order (%s)', (watch) => {
    @invariant(covered, { watch })
    class Loose {
      first?: number = 1;
      balance = 2;
      last?: number = 3;
    }
    const changes = [
      (loose: Loose) => delete loose.first,
      (loose: Loose) => delete loose.last,
      (loose: Loose) => (delete loose.first, (loose.first = 9)),
      (loose: Loose) => (delete loose.last, (loose.last = 9)),
      (loose: Loose) => Object.assign(loose, { extra: 4, balance: 7 }),
    ];
    for (const change of changes) {
      const loose = new Loose();
      thrownBy(() => mutate(loose, () => (change(loose), fail())));
      expect(JSON.stringify(loose)).toBe('{"first":1,"balance":2,"last":3}');
      expect(Object.getOwnPropertyDescriptors(loose).last).toEqual(
        Object.getOwnPropertyDescriptor(new Loose(), 'last'),
      );
    }
  });

  it('puts back an accessor that something else owns, by assigning only what changed', () => {
    const written: unknown[] = [];
    @invariant(covered, { watch: 'calls' })
    class Owned {
      declare balance: number;
      declare limit: number;
      constructor() {
        for (const key of ['balance', 'limit']) {
          let held = 1;
          const set = (value: number) => written.push([key, (held = value)]);
          Object.defineProperty(this, key, { get: () => held, set, configurable: true });
        }
        Object.defineProperty(this, 'computed', { get: fail });
      }
    }
    const owned = new Owned();
    thrownBy(() => mutate(owned, () => (owned.balance = -1)));
    expect(written).toEqual([
      ['balance', -1],
      ['balance', 1],
    ]);
  });

  it('still names the method after a repair that failed', () => {
    const account = new Account();
    thrownBy(() => account.add(-12));
    thrownBy(() => mutate(account, () => account.balance++));
    expect(messageOf(() => account.add(0))).toBe(
      uncovered('Account broken by add, found before add', -2, 'amount = 0'),
    );
  });

  it('is not blamed for what happens after it was undone', () => {
    const account = new Account();
    thrownBy(() => mutate(account, () => (account.balance = -1)));
    configure({ mode: 'off' });
    account.balance = -2;
    configure({ mode: 'enforce' });
    expect(messageOf(() => account.add(0))).toBe(
      uncovered('Account broken from outside, found before add', -2, 'amount = 0'),
    );
  });

  it('puts the fields back after a promise', async () => {
    const account = new Account();
    const spend = () => tick().then(() => (account.balance = -1));
    for (const change of [spend, async () => await spend()]) {
      expect((await rejectionOf(mutate(account, change))).message).toBe(uncovered('Account broken by mutate', -1));
      expect(account.balance).toBe(10);
    }
  });

  it('watches a field that was added since construction', () => {
    @invariant(covered)
    class Late {
      balance = 0;
    }
    const late = new Late();
    Reflect.deleteProperty(late, 'balance');
    late.balance = 1;
    mutate(late, () => undefined);
    expect(messageOf(() => (late.balance = -1))).toBe(uncovered('Late broken by a write to balance', -1, UNDONE));
  });
});

describe('misuse', () => {
  it.each<[unknown, string]>([
    [null, 'null'],
    [5, 'a number'],
    [Object.create(null), 'an object'],
    [new (class Plain {})(), 'an instance of Plain, which has none'],
  ])('refuses %p', (object, given) => {
    const error = thrownBy(() => mutate(object as object, () => undefined));
    expect(error).toBeInstanceOf(ContractUsageError);
    expect(error.message).toBe(`mutate takes an object whose class has @invariant, but got ${given}.`);
  });

  it('needs a function', () => {
    expect(messageOf(() => mutate(new Account(), {} as never))).toBe('mutate takes a function, but got an object.');
  });
});
