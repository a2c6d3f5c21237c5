import { z } from 'zod';
import { load } from './copies';

const {
  configure,
  contract,
  defineContract,
  engineCalls,
  fulfills,
  guard,
  invariant,
  observe,
  returns,
  validates,
  withContract,
} = load('codegen');

const yes = () => true;
const all = { requires: [yes, yes], invariants: yes, old: () => 1, ensures: [yes, yes], throws: RangeError };
const echo = (...args: unknown[]) => args[0];
const later = async (...args: unknown[]) => args[0];

/** How many of the calls that `action` makes reach the engine. */
async function engineCallsOf(action: () => unknown) {
  const before = engineCalls();
  await action();
  return engineCalls() - before;
}

/** The same, once the first calls have shown the library the classes in play. */
async function whenWarm(action: () => unknown) {
  for (let round = 0; round < 2; round++) await action();
  return engineCallsOf(action);
}

function defineAccount(options?: Parameters<typeof invariant>[1]) {
  @invariant([yes, yes], options)
  class Account {
    balance = 0;
    @contract(all)
    deposit(amount: number) {
      return this.add(amount);
    }
    add(amount: number) {
      return (this.balance += amount);
    }
    set level(level: number) {
      this.balance = level;
    }
    async settle() {}
  }
  return Account;
}

describe('a call that passes stays out of the engine', () => {
  it.each([0, 1, 2, 8])('with %i arguments, from the first call on', async (arity) => {
    const checked = withContract(echo, all);
    expect(await engineCallsOf(() => [checked(...Array(arity).fill(1)), checked(...Array(arity).fill(2))])).toBe(0);
  });

  it.each([undefined, null, 0, 'text', {}, [], echo, { then: 1, next: 1 }])(
    'with %p as result and old',
    async (value) => {
      const checked = withContract(echo, { old: ({ input }) => input, ensures: yes });
      expect(await whenWarm(() => checked(value))).toBe(0);
    },
  );

  it('with an iterator as old', async () => {
    expect(await whenWarm(withContract(echo, { old: () => [].values(), ensures: yes }))).toBe(0);
  });

  it.each(['fields', 'deep', 'calls'] as const)(
    'on an object that is watched by %s, and on a subclass',
    async (watch) => {
      const Account = defineAccount({ watch });
      class Savings extends Account {}
      const accounts = [new Account(), new Savings()];
      expect(await whenWarm(() => accounts.forEach((account) => (account.level = account.deposit(1))))).toBe(0);
      expect(await whenWarm(() => [new Account().deposit(1), new Savings()])).toBe(0);
    },
  );

  it('on a lazy object, and on a sealed one', async () => {
    const [lazy, sealed] = [new (defineAccount({ lazy: true }))(), Object.seal(new (defineAccount())())];
    expect(await whenWarm(() => [lazy.deposit(1), sealed.deposit(1)])).toBe(0);
  });

  it('on an object without invariants, beside a subclass that has some', async () => {
    class Plain {
      @contract(all)
      run() {}
    }
    @invariant(yes)
    class Watched extends Plain {}
    const objects = [new Plain(), new Watched()];
    expect(await whenWarm(() => objects.forEach((object) => object.run()))).toBe(0);
  });

  it('as a constructor, a getter or a static method', async () => {
    @contract({ requires: yes, ensures: yes })
    class Shape {
      @contract(all)
      get area() {
        return 1;
      }
      @contract(all)
      static unit() {
        return new Shape();
      }
    }
    expect(await whenWarm(() => Shape.unit().area)).toBe(0);
  });

  it('as an override whose own precondition accepts', async () => {
    class Strict {
      @contract({ requires: () => false, ensures: yes })
      run() {}
    }
    class Lenient extends Strict {
      @contract({ requires: yes })
      override run() {}
    }
    expect(await whenWarm(() => new Lenient().run())).toBe(0);
  });

  it('with plain Zod schemas', async () => {
    const requires = validates(z.object({ n: z.number().default(1) }), z.string().default(''), z.string().optional());
    const ensures = [returns(z.object({ n: z.number() })), returns(z.object({}), { parse: true })];
    const checked = withContract(echo, { requires, ensures } as never);
    expect(await whenWarm(() => expect(checked({}, undefined)).toEqual({}))).toBe(0);
  });

  it('as an async function', async () => {
    const checked = withContract(later, { ...all, requires: [yes, z.number()], ensures: [yes, z.number()] } as never);
    expect(await whenWarm(() => checked(1))).toBe(0);
  });

  it('when an assertion makes it', async () => {
    const inner = withContract(echo, { requires: () => false });
    expect(await whenWarm(withContract(echo, { requires: () => inner(true) === true }))).toBe(0);
  });

  it('after a refusal, in every mode, and once the observers have gone', async () => {
    const checked = withContract(echo, { requires: ({ input }) => input === 1 });
    expect(() => checked(0)).toThrow();
    const stop = observe(() => {});
    expect(await whenWarm(() => checked(1, 2))).toBe(1);
    stop();
    for (const settings of [
      { mode: 'report' },
      { mode: 'off' },
      { modes: { echo: 'enforce' } },
      { mode: 'enforce', modes: undefined },
    ] as const) {
      configure(settings);
      expect(await engineCallsOf(() => checked(1))).toBe(0);
    }
    expect(await engineCallsOf(() => [checked(1), checked(1, 2)])).toBe(0);
  });

  it('after an async method of the object has settled', async () => {
    const account = new (defineAccount())();
    await account.settle();
    expect(await whenWarm(() => account.add(1))).toBe(0);
  });
});

describe('the engine takes a call', () => {
  it.each<[string, () => unknown]>([
    ['with a guard', withContract(echo, { requires: guard(yes) })],
    ['with a refined schema', withContract(echo, { requires: z.unknown().refine(yes) })],
    ['with one among plain ones', withContract(echo, { requires: validates(z.unknown(), z.unknown().refine(yes)) })],
    ['with an async predicate', withContract(later, { requires: async () => true })],
    ['with a predicate that turns out to be one', withContract(later, { requires: () => Promise.resolve(true) })],
    ['with nine arguments', withContract(echo, all).bind(undefined, ...Array(9))],
    ['of a generator', withContract(function* () {}, { requires: yes })],
    ['with too many conditions for one function', withContract(echo, { requires: Array(100).fill(yes) })],
  ])('%s', async (_, call) => {
    expect(await whenWarm(call)).toBe(1);
  });

  it('on a thirteenth class, so that classes made at run time do not pile up code', async () => {
    const Account = defineAccount();
    const counts = [];
    for (let made = 0; made < 13; made++) {
      const account = new (class extends Account {})();
      counts.push(await whenWarm(() => account.add(1)));
    }
    expect(counts).toEqual([...Array(12).fill(0), 1]);
  });

  it('until its member is hot', () => {
    const { withContract, engineCalls } = load('as released');
    const checked = withContract(echo, { requires: ({ input }) => input !== 0 });
    for (let round = 1; round <= 1000; round++) checked(round);
    expect(engineCalls()).toBe(199);
    expect(() => checked(0)).toThrow('Precondition of echo failed');
  });

  it('where there is no code generation, unless the call is sync and gives a primitive', async () => {
    const { withContract, engineCalls } = load('no-codegen');
    const [checked, checkedLater] = [withContract(echo, all), withContract(later, all)];
    expect([checked(1), checked(2), engineCalls()]).toEqual([1, 2, 0]);
    expect([checked([]), await checkedLater(1), engineCalls()]).toEqual([[], 1, 2]);
  });
});

it('serves the contract of an interface, on a class and on an object', async () => {
  type Adder = { add(amount: number): number };
  const adder = defineContract<Adder>('Adder')
    .invariant(yes)
    .method('add', { requires: [yes, z.number()], ensures: yes });
  const Plain = defineAccount();
  @fulfills(adder)
  class Own {
    add(amount: number) {
      return amount;
    }
  }
  const subjects: Adder[] = [
    new Own(),
    new (fulfills(adder)(Plain))(),
    adder.attach({ add: (amount: number) => amount }),
  ];
  for (const subject of subjects) expect(await whenWarm(() => subject.add(1))).toBe(0);
});
