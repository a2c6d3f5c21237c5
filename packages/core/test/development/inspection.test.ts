import { inspect } from 'node:util';
import { invariant } from 'proviso';
import { caught } from '../contract/caught';

type Hook = (depth: number, options: object, format: typeof chai) => string | object;

/** As Chai does, it inspects again whatever object a hook returns, and passes over a hook that returns nothing. */
function chai(value: object, options: object = { truncate: 40 }): string {
  const shown = (Reflect.get(value, inspect.custom) as Hook | undefined)?.call(value, 2, options, chai);
  if (shown) return typeof shown === 'string' ? shown : chai(shown, options);
  return `${value.constructor.name}${JSON.stringify({ ...value })}`;
}

function defineAccount() {
  class Entity {}
  @invariant((account: Account) => account.balance >= 0)
  class Account extends Entity {
    balance = 10;
  }
  return { Entity, Account };
}

describe('Chai', () => {
  it('shows the fields, and leaves the classes as they were', () => {
    const { Entity, Account } = defineAccount();
    const account = new Account();
    const shapes = () => [Entity.prototype, Account.prototype].map(Object.getOwnPropertyDescriptors);
    const before = shapes();
    expect(chai(account)).toBe('Account{"balance":10}');
    expect(shapes()).toEqual(before);
    expect(inspect(account)).toBe('Account { balance: 10 }');
  });

  it('gets finished text, which it has written itself with its own options', () => {
    const account = new (defineAccount().Account)();
    const hook = Reflect.get(account, inspect.custom) as Hook;
    const format = (value: object, options?: object) => `${chai(value)} ${JSON.stringify(options)}`;
    expect(hook.call(account, 2, { truncate: 40 }, format)).toBe('Account{"balance":10} {"truncate":40}');
  });

  it('leaves the console its view after it has failed', () => {
    const account = new (defineAccount().Account)();
    Object.defineProperty(account, 'id', { value: 1n, enumerable: true });
    expect(caught(() => chai(account))).toMatchObject({ name: 'TypeError' });
    expect(inspect(account)).toBe('Account { balance: 10, id: 1n }');
  });

  it('shows an object whose parent class has a frozen prototype', () => {
    const { Account } = defineAccount();
    @invariant()
    class Savings extends Account {}
    const [savings, account] = [new Savings(), new Account()];
    Object.freeze(Account.prototype);
    expect([chai(savings), chai(account)]).toEqual(['Savings{"balance":10}', 'Account{"balance":10}']);
  });
});

describe('the console', () => {
  it('shows a tag that is read from a private field', () => {
    @invariant(() => true)
    class Account {
      balance = 10;
      #kind = 'Savings';
      get [Symbol.toStringTag]() {
        return this.#kind;
      }
    }
    expect(inspect(new Account())).toBe('Account [Savings] { balance: 10 }');
  });

  it('shows a tag that is a field as it does for any object', () => {
    const tagged = (account: object) => inspect(Object.assign(account, { [Symbol.toStringTag]: 'Savings' }));
    class Account {
      balance = 10;
    }
    expect(tagged(new (defineAccount().Account)())).toBe(tagged(new Account()));
  });

  it('uses a hook that is assigned to the class later', () => {
    const { Account } = defineAccount();
    const account = new Account();
    Object.assign(Account.prototype, { [inspect.custom]: () => 'an account' });
    expect(inspect(account)).toBe('an account');
  });
});
