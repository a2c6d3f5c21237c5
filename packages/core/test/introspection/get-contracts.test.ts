import { contract, getContracts, invariant, returns, validates, withContract } from 'proviso';
import { z } from 'zod';
import { misuseOf } from '../contract/caught';

const yes = () => true;
const [Amount, Receipt] = [z.number(), z.string()];
const namesIn = (target: Parameters<typeof getContracts>[0]) =>
  getContracts(target).members.map(({ contractName }) => contractName);

@invariant({ solvent: (account) => account.balance >= 0 }, { watch: 'calls' })
@contract({ requires: { funded: ({ input }) => input >= 0 } })
class Account {
  constructor(public balance: number) {}

  @contract({
    requires: [validates(Amount), { positive: ({ input }) => input > 0 }],
    invariants: { steady: yes },
    old: ({ self }) => self.balance,
    ensures: returns(Receipt, { parse: true }),
    throws: RangeError,
    layer: 'business',
  })
  async pay(amount: number, { note } = { note: '' }) {
    return note + amount;
  }

  close() {}

  @contract({ ensures: yes })
  get isEmpty() {
    return this.balance === 0;
  }

  @contract({ requires: yes })
  static *open() {}
}

const memberOf = (target: typeof Account, key: string) =>
  getContracts(target).members.find((member) => member.key === key)!;

describe('a class', () => {
  it('has its invariants and options', () => {
    expect(getContracts(Account)).toMatchObject({
      name: 'Account',
      watch: 'calls',
      lazy: false,
      invariants: [
        { kind: 'assertion', label: 'solvent', source: '(account) => account.balance >= 0', declaredBy: 'Account' },
      ],
    });
  });

  it('has its constructor first and its statics last, each member once', () => {
    const { members } = getContracts(Account);
    const described = members.map((member) => [member.key, member.kind, member.static, member.async, member.generator]);
    expect([described.shift(), described.pop()]).toEqual([
      ['constructor', 'constructor', false, false, false],
      ['open', 'method', true, false, true],
    ]);
    expect(described.sort()).toEqual([
      ['close', 'method', false, false, false],
      ['isEmpty', 'getter', false, false, false],
      ['pay', 'method', false, true, false],
    ]);
    expect(members[0]).toMatchObject({ parameters: ['balance'], requires: [{ label: 'funded' }] });
  });

  it('has every clause of a method, with labels, sources and the schemas themselves', () => {
    const assertion = { kind: 'assertion', guard: undefined, schemas: [], declaredBy: 'Account', level: 0 };
    const pay = memberOf(Account, 'pay');
    expect(pay).toMatchObject({
      contractName: 'Account.pay',
      layer: 'business',
      parameters: ['amount', undefined],
      requires: [
        { kind: 'guard', guard: 'validates', label: undefined, source: 'validates(schema)' },
        { ...assertion, label: 'positive', source: '({ input }) => input > 0' },
      ],
      invariants: [{ ...assertion, label: 'steady' }],
      old: [{ ...assertion, source: '({ self }) => self.balance' }],
      ensures: [{ kind: 'guard', guard: 'returns', details: { parse: true } }],
      throws: [[RangeError]],
    });
    expect(pay.requires[0]!.schemas[0]).toBe(Amount);
    expect(pay.ensures[0]!.schemas[0]).toBe(Receipt);
  });

  it('is read-only throughout, and freezes nothing of the user', () => {
    const unfrozen = (value: unknown): unknown[] => {
      if (typeof value !== 'object' || value === null || value === Amount || value === Receipt) return [];
      return Object.isFrozen(value) ? Object.values(value).flatMap(unfrozen) : [value];
    };
    expect([getContracts(Account), getContracts(withContract(yes, {})), getContracts(yes)].flatMap(unfrozen)).toEqual(
      [],
    );
    expect(Object.isFrozen(Amount)).toBe(false);
  });

  it('needs no class decorator and no instance', () => {
    class Service {
      @contract({ invariants: z.object({}) })
      run() {}

      idle() {}
    }
    expect(getContracts(Service)).toMatchObject({
      watch: undefined,
      invariants: [],
      members: [{ parameters: [] }, { invariants: [{ schemas: [{}] }] }],
    });
    expect(namesIn(Service)).toEqual(['Service.constructor', 'Service.run']);
  });
});

describe('a subclass', () => {
  it('has what it inherits, ancestors first', () => {
    class Savings extends Account {
      @contract({ requires: { small: yes }, throws: TypeError })
      override async pay() {
        return '';
      }
    }
    const pay = memberOf(Savings, 'pay');
    expect(pay.requires.map(({ declaredBy, level }) => `${declaredBy} ${level}`)).toEqual([
      'Account 0',
      'Account 0',
      'Savings 1',
    ]);
    expect(pay.throws).toEqual([[RangeError], [TypeError]]);
    expect(getContracts(Savings).members[0]).toMatchObject({ parameters: ['balance'], requires: [] });
    const names = namesIn(Savings);
    expect(names.slice(0, 2)).toEqual(['Savings.constructor', 'Account.constructor']);
    expect(names.slice(-2)).toEqual(['Savings.pay', 'Account.open']);
    expect(names).not.toContain('Account.pay');
  });

  it('claims no contract that a call would not check', () => {
    @invariant()
    class Root {}
    class Base {
      @contract({ requires: yes })
      run() {}
    }
    class Bare extends Base {
      override run() {}
    }
    expect([namesIn(Bare), namesIn(class Leaf extends Root {})]).toEqual([['Bare.constructor'], ['Leaf.constructor']]);
  });
});

describe('a function', () => {
  const empty = { invariants: [], watch: undefined, lazy: false };

  it('is its own only member', () => {
    const half = withContract(
      function (n: number) {
        return n / 2;
      },
      { name: 'half', requires: Amount },
    );
    expect(getContracts(half)).toMatchObject({
      ...empty,
      name: 'half',
      members: [{ contractName: 'half', kind: 'function', static: false }],
    });
  });

  it('has no member without a contract', () => {
    expect(getContracts(yes)).toEqual({ ...empty, name: 'yes', members: [] });
  });

  it.each([
    ['(a, b = [1, 2], { c, d }, ...rest) => {}', ['a', 'b', undefined, 'rest']],
    ['async  only => only(1)', ['only']],
    ['function f(a = g(1, 2), /* b, */ c = ",)", // d,\n e,) {}', ['a', 'c', 'e']],
    ['({ [(0, ["m"][0])](a, [b]) {} }).m', ['a', undefined]],
    ['({ classify(a) {} }).classify', ['a']],
    ['Math.max', []],
  ])('%j has the parameters %j', (source, parameters) => {
    expect(getContracts(withContract((0, eval)(`(${source})`), {})).members[0]!.parameters).toEqual(parameters);
  });
});

it.each([
  ['class A { m(x) { this.constructor(y); } constructor (a, b) {} }', ['a', 'b']],
  ['class A extends Parent { constructor(b) { super(...b); } }', ['b']],
  ['class A extends Parent { constructor() { super(1); } }', []],
  ['class A extends Parent { constructor() { super(...arguments); } }', ['a']],
  ['class A extends Parent { constructor (...args){super(...args)} }', ['a']],
  ['class A extends Map { m(x) {} }', []],
  ['class A extends Parent {}', ['a']],
])('the constructor of %j has the parameters %j', (source, parameters) => {
  expect(
    getContracts((0, eval)(`(Parent) => ${source}`)((0, eval)('(function (a) {})'))).members[0]!.parameters,
  ).toEqual(parameters);
});

it('misuse: an instance is no class', () => {
  expect(misuseOf(() => getContracts(new Account(1) as never))).toBe(
    'getContracts takes a class or a function, but got an object.',
  );
});

describe('the list of members', () => {
  const fine = { requires: () => true };

  it('tells both halves of an async generator', () => {
    class Feed {
      @contract(fine)
      async *items() {}
    }
    expect(getContracts(Feed).members[1]).toMatchObject({ key: 'items', async: true, generator: true });
  });

  it('has ancestors first, and nothing for a getter that is only a rule', () => {
    class Top {
      @contract(fine)
      first() {}
    }
    class Middle extends Top {
      @contract(fine)
      second() {}
    }
    @invariant()
    class Bottom extends Middle {
      @contract(fine)
      third() {}
      @invariant()
      get sound() {
        return true;
      }
    }
    expect(getContracts(Bottom).members.map(({ key }) => key)).toEqual(['constructor', 'first', 'second', 'third']);
  });
});

test('a class that a decorator has replaced still lists its members, whose contracts still apply', () => {
  class Till {
    @contract({ requires: ({ input }) => input > 0 })
    pay(_cents: number) {}

    @contract({ requires: ({ input }) => input > 0 })
    static open(_cents: number) {}
  }
  invariant(() => true)(Till);
  expect(getContracts(Till).members.map(({ contractName, requires }) => [contractName, requires.length])).toEqual([
    ['Till.constructor', 0],
    ['Till.pay', 1],
    ['Till.open', 1],
  ]);
  expect(() => new Till().pay(0)).toThrow('Precondition of Till.pay');
  expect(() => Till.open(0)).toThrow('Precondition of Till.open');
});
