import { AsyncResource } from 'node:async_hooks';
import { configure, invariant } from 'proviso';
import { Account, covered, uncovered } from '../invariant/fixtures/account';
import { messageOf, rejectionOf, thrownBy, UNDONE } from '../invariant/fixtures/failures';
import { failAfter, Host, undo } from './failed-call';
import { LOCKED, OTHER_CODE, reasonsOf, rollbackFailures } from './reports';

type Part = Record<string | symbol, unknown>;

const [first, second] = [Symbol('first'), Symbol('second')];

describe('a property', () => {
  const redefine = (field: PropertyDescriptor) => (part: Part) => Object.defineProperty(part, 'a', field);

  it.each<[string, (part: Part) => unknown]>([
    ['made read-only', redefine({ writable: false })],
    ['hidden', redefine({ enumerable: false })],
    ['replaced by a getter', redefine({ get: () => 1 })],
    ['deleted', (part) => delete part.a],
    ['deleted, under a symbol', (part) => delete part[first]],
  ])('is back in its place, as it was, after being %s', (_, change) => {
    const make = (): Part => ({ a: 1, b: 2, [first]: 3, [second]: 4 });
    const part = undo(make(), change);
    expect(Reflect.ownKeys(part)).toEqual(['a', 'b', first, second]);
    expect(Object.getOwnPropertyDescriptors(part)).toEqual(Object.getOwnPropertyDescriptors(make()));
  });

  it('has its own getter back', () => {
    const part = Object.defineProperty({} as Part, 'a', { get: () => 1, configurable: true });
    expect(undo(part, redefine({ get: () => 2 })).a).toBe(1);
  });

  it('is not read if it has only a getter', () => {
    const get = jest.fn();
    const part = Object.defineProperty({ count: 1 }, 'total', { get, enumerable: true });
    expect(undo(part, () => part.count++).count).toBe(1);
    expect(get).not.toHaveBeenCalled();
  });
});

describe("someone else's proxy", () => {
  it.each<[string, (part: Part) => unknown, string[]]>([
    ['a write', (part) => (part.a = 9), ['set a 1']],
    ['a new key', (part) => (part.c = 9), ['delete c']],
    ['a new key that comes first', (part) => (part[0] = 9), ['delete 0']],
    ['a deletion', (part) => delete part.b, ['set b 2']],
    ['a deletion before other keys', (part) => delete part.a, ['delete b', 'set a 1', 'set b 2']],
    [
      'a new definition',
      (part) => Object.defineProperty(part, 'a', { value: 9, writable: false }),
      ['define a', 'set a 1'],
    ],
    ['a new prototype', (part) => Object.setPrototypeOf(part, null), ['prototype']],
  ])('hears of the undo of %s, and of nothing else', (_, change, expected) => {
    const part: Part = { a: 1, b: 2, [first]: 3 };
    const heard: string[] = [];
    const proxy = new Proxy(part, {
      set: (_, key, value) => (heard.push(`set ${String(key)} ${value}`), Reflect.set(part, key, value)),
      deleteProperty: (_, key) => (heard.push(`delete ${String(key)}`), Reflect.deleteProperty(part, key)),
      defineProperty: (_, key, field) => (
        heard.push(`define ${String(key)}`),
        Reflect.defineProperty(part, key, field)
      ),
      setPrototypeOf: (_, prototype) => (heard.push('prototype'), Reflect.setPrototypeOf(part, prototype)),
    });
    undo(proxy, () => change(part));
    expect(heard).toEqual(expected);
    expect(part).toStrictEqual({ a: 1, b: 2, [first]: 3 });
  });

  it('that refuses a read does not hide the value from a rollback', () => {
    const inner = { count: 1 };
    const proxy = new Proxy({ inner }, { get: (_, key) => (key === 'inner' ? JSON.parse('') : undefined) });
    undo({ proxy }, () => inner.count++);
    expect(inner.count).toBe(1);
  });

  it('is asked for no unknown key by a call that succeeds', () => {
    const get = jest.fn();
    new Host({ settings: new Proxy({ port: 80 }, { get }) }).run(() => {});
    expect(get).not.toHaveBeenCalled();
  });
});

describe('a lock', () => {
  it.each<[string, object, (part: Part) => unknown]>([
    ['an object is closed to new keys', { a: 1 }, Object.preventExtensions],
    ['a closed object loses a key', Object.preventExtensions({ a: 1, b: 2 }), (part) => delete part.a],
    ['one of two keys is fixed', { a: 1, b: 2 }, (part) => Object.defineProperty(part, 'a', { configurable: false })],
    ['a sealed object with @invariant is frozen', Object.seal(new Account()), Object.freeze],
  ])('prevents the rollback when %s', (_, part, lock) => {
    const whole = { count: 1, part: part as Part };
    expect(failAfter(whole, () => (whole.count++, lock(whole.part)))).toBe(LOCKED);
    expect(whole.count).toBe(2);
  });

  it.each([Object.preventExtensions, Object.seal])('from before the call does not (%p)', (lock) => {
    const part = { count: 1 };
    lock(part);
    expect(undo(part, () => part.count++)).toEqual({ count: 1 });
  });
});

describe('a nested object with @invariant', () => {
  @invariant(covered, { lazy: true })
  class Row {
    balance = 1;
    add(amount: number) {
      this.balance += amount;
    }
  }

  it('is still known to be broken by its own method', () => {
    const account = new Account();
    thrownBy(() => account.add(-11));
    undo(account, () => (account.balance = 5));
    expect(messageOf(() => account.add(0))).toBe(
      uncovered('Account broken by add, found before add', -1, 'amount = 0'),
    );
  });

  it('stays watched if its checking began during the call', () => {
    const row = undo(new Row(), (each) => each.add(1));
    expect(messageOf(() => (row.balance = -1))).toBe(uncovered('Row broken by a write to balance', -1, UNDONE));
    expect(row.balance).toBe(1);
    Object.freeze(row);
    expect(messageOf(() => (row.balance = 2))).toBe("Cannot assign to read only property 'balance' of a frozen object");
  });

  it('has a read-only field back that became watched during the call', () => {
    const row = Object.defineProperty(new Row(), 'balance', { writable: false });
    undo(row, () => Object.defineProperty(row, 'balance', { writable: true }).add(0));
    expect([Reflect.set(row, 'balance', 2), row.balance]).toEqual([false, 1]);
  });

  it('watches a field that came back unwatched, from its next call on', () => {
    @invariant((base: { balance?: number }) => (base.balance ?? 0) >= 0)
    class Base {
      declare balance?: number;
      touch() {}
    }
    class Child extends Base {
      override balance? = 1;
    }
    const child = undo(new Child(), (each) => (each.touch(), delete each.balance));
    child.touch();
    expect(thrownBy(() => (child.balance = -1)).contractName).toBe('Child.balance');
    expect(child.balance).toBe(1);
  });
});

it('an async call is undone although it ran a bound callback before its changes', async () => {
  @invariant(covered, { rollback: true })
  class Card {
    balance = 1;
    async charge() {
      AsyncResource.bind(() => {})();
      this.balance = 2;
      await Promise.resolve();
      throw new Error('It failed.');
    }
  }
  const card = new Card();
  expect([(await rejectionOf(card.charge())).message, card.balance]).toEqual(['It failed.', 1]);
});

it('an async call is not undone if other code took out an object with private fields that it had stored', async () => {
  @invariant(() => true)
  class Vault {
    #code = 1;
    open() {
      return this.#code;
    }
  }
  @invariant(() => true, { rollback: true, watch: 'calls' })
  class Bank {
    vault: Vault | null = null;
    async build() {
      this.vault = new Vault();
      await Promise.resolve();
      throw new Error('It failed.');
    }
  }
  const bank = new Bank();
  const building = bank.build();
  bank.vault = null;
  const reports = rollbackFailures();
  expect([(await rejectionOf(building)).message, reasonsOf(reports)]).toEqual(['It failed.', [OTHER_CODE]]);
});

it.each(['enforce', 'off'] as const)("a getter's call of a method is not undone by itself in mode '%s'", (mode) => {
  @invariant(() => true, { rollback: true })
  class Meter {
    reads = 0;
    get level() {
      return this.measure();
    }
    measure() {
      this.reads++;
      throw new Error('It failed.');
    }
  }
  const meter = new Meter();
  const before = configure({ mode });
  const message = messageOf(() => meter.level);
  configure(before);
  expect([message, meter.reads]).toEqual(['It failed.', 1]);
});
