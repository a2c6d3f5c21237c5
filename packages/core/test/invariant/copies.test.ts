import { invariant, mutate } from 'proviso';
import { Account, covered, uncovered } from './fixtures/account';
import { messageOf, thrownBy, UNDONE } from './fixtures/failures';

const refusedWrite = uncovered('Account broken by a write to balance', -1, UNDONE);

describe.each<[string, (account: Account) => Account]>([
  ['assignment', (account) => Object.assign(Object.create(Account.prototype), account)],
  ['descriptors', (account) => Object.create(Account.prototype, Object.getOwnPropertyDescriptors(account))],
  ['inheritance', (account) => Object.create(account)],
])('a copy made by %s', (_, copyOf) => {
  it.each([(account: Account) => account, Object.seal<Account>])('has its own values and checks (%#)', (prepare) => {
    const original = prepare(new Account());
    const copy = copyOf(original);
    expect(copy.add(1)).toBe(11);
    expect(messageOf(() => (copy.balance = -1))).toBe(refusedWrite);
    expect(messageOf(() => copy.add(-12))).toBe(uncovered('Account broken by add', -1, 'amount = -12'));
    expect(original.add(0)).toBe(10);
  });
});

it('explains a field whose accessor was copied alone', () => {
  const stray = Object.defineProperty({}, 'balance', Object.getOwnPropertyDescriptor(new Account(), 'balance')!);
  expect(messageOf(() => (stray as Account).balance)).toBe(
    'The watched field balance was copied to another object as an accessor. Copy its value instead.',
  );
});

describe('a proxy around the object', () => {
  it.each([(account: Account) => account, Object.seal<Account>])('shares its values and calls (%#)', (prepare) => {
    const account = prepare(new Account());
    const [first, second] = [new Proxy(account, {}), new Proxy(account, {})];
    first.run(() => ((account.balance = -1), second.add(-1), first.add(3)));
    expect([account.balance, first.balance, second.balance]).toEqual([1, 1, 1]);
    expect(messageOf(() => (first.balance = -1))).toBe(refusedWrite);
    thrownBy(() => second.add(-2));
    expect(messageOf(() => account.add(0))).toBe(
      uncovered('Account broken by add, found before add', -1, 'amount = 0'),
    );
  });

  it('sees the writes of a method, and the undo of mutate', () => {
    const written: unknown[] = [];
    const proxy = new Proxy(new Account(), {
      set: (target, key, value, receiver) => written.push(value) > 0 && Reflect.set(target, key, value, receiver),
    });
    proxy.add(1);
    thrownBy(() => mutate(proxy, () => (proxy.balance = -1)));
    expect(written).toEqual([11, -1, 11]);
  });

  it.each([{ watch: 'calls' }, { lazy: true }] as const)('may make the first call (%p)', (options) => {
    @invariant(covered, options)
    class Late {
      balance = 0;
      run(body: () => unknown) {
        body();
      }
    }
    const late = new Late();
    new Proxy(late, {}).run(() => ((late.balance = -1), late.run(() => (late.balance = 1))));
    expect(late.balance).toBe(1);
    expect(thrownBy(() => late.run(() => (late.balance = -1))).contractName).toBe('Late.run');
  });
});

describe.each(['fields', 'calls'] as const)('an object that its constructor locks (%s)', (watch) => {
  function locked(lock: (object: object) => unknown) {
    @invariant(covered, { watch })
    class Locked {
      constructor(public balance: number) {
        lock(this);
      }
      add(amount: number) {
        return amount === 0 ? this.balance : (this.balance += amount);
      }
    }
    return Locked;
  }

  it('stays frozen', () => {
    const Locked = locked(Object.freeze);
    const object = new Locked(1);
    expect([Object.isFrozen(object), Reflect.set(object, 'balance', 2), object.add(0)]).toEqual([true, false, 1]);
    expect(messageOf(() => new Locked(-1))).toBe(
      uncovered('Locked broken by the constructor', -1, 'balance (argument) = -1'),
    );
  });

  it.each([Object.seal, Object.preventExtensions])('has its calls checked after %p', (lock) => {
    const object = new (locked(lock))(1);
    expect(object.add(1)).toBe(2);
    thrownBy(() => mutate(object, () => (object.balance = -1)));
    expect(messageOf(() => object.add(-3))).toBe(uncovered('Locked broken by add', -1, 'amount = -3'));
    expect(messageOf(() => object.add(0))).toBe(uncovered('Locked broken by add, found before add', -1, 'amount = 0'));
  });
});
