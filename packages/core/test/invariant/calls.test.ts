import { inspect } from 'node:util';
import { contract, ContractError, invariant } from 'proviso';
import { Account, covered, uncovered } from './fixtures/account';
import { lines, messageOf, thrownBy } from './fixtures/failures';

describe('success', () => {
  it('checks first and last among the conditions around the body', () => {
    const ran: string[] = [];
    const note = (name: string) => () => ran.push(name) > 0;
    @invariant(note('class'))
    class Ordered {
      @contract({ requires: note('requires'), invariants: note('own'), old: note('old'), ensures: note('ensures') })
      act() {
        ran.push('body');
      }
    }
    const ordered = new Ordered();
    for (let round = 0; round < 3; round++) {
      ran.length = 0;
      ordered.act();
      expect(ran).toEqual(['class', 'requires', 'own', 'old', 'body', 'class', 'own', 'ensures']);
    }
  });

  it('lets inner calls and writes pass through broken states', () => {
    const account = new Account();
    expect(account.run((self) => [(self.balance = -5), self.add(-5), self.add(11)])).toEqual([-5, -10, 1]);
  });

  it('gives the error of the body if the object is sound', () => {
    const failure = new Error('no');
    const account = new Account();
    const fail = () => {
      throw failure;
    };
    expect(thrownBy(() => account.run(fail))).toBe(failure);
    expect(messageOf(() => account.add(-11))).toBe(uncovered('Account broken by add', -1, 'amount = -11'));
  });

  it('lets a rule call the methods of its object', () => {
    @invariant((box) => box.size() >= 0)
    class Box {
      count = 0;
      @contract({ requires: () => false })
      size() {
        return this.count;
      }
    }
    expect(new Box().count).toBe(0);
  });

  it('leaves getters, statics and the ways to print an object alone', () => {
    @invariant(covered)
    class Printable {
      balance = 0;
      static make() {
        return new Printable();
      }
      @contract({ ensures: ({ result }) => result < 100 })
      get double() {
        return this.balance * 2;
      }
      spend() {
        this.balance--;
      }
      toString() {
        return `at ${this.balance}`;
      }
      toJSON() {
        return this.balance;
      }
      [inspect.custom]() {
        return `<${this.balance}>`;
      }
    }
    const broken = Printable.make();
    thrownBy(() => broken.spend());
    expect([broken.double, String(broken), JSON.stringify(broken), inspect(broken)]).toEqual([
      -2,
      'at -1',
      '-1',
      '<-1>',
    ]);
  });

  it('takes an object without a prototype as the first receiver', () => {
    class Plain {
      @contract()
      act() {
        return 1;
      }
    }
    expect(Plain.prototype.act.call(Object.assign(Object.create(null), { act: () => 2 }))).toBe(1);
  });

  it('runs a borrowed method on whatever it is given', () => {
    expect(Account.prototype.add.call({ balance: 0 }, -1)).toBe(-1);
    expect(Account.prototype.run.call(undefined, (self) => self)).toBeUndefined();
    expect(Account.prototype.run(() => 'on the prototype')).toBe('on the prototype');
    expect(Account.prototype.run.call(Object.create(null), () => 'bare')).toBe('bare');
  });
});

describe('violation', () => {
  it('names the method, and does not roll it back', () => {
    const account = new Account();
    account.add(1);
    expect(thrownBy(() => account.add(-12))).toMatchObject({
      message: uncovered('Account broken by add', -1, 'amount = -12'),
      blame: 'implementation',
      contractName: 'Account.add',
    });
    expect(account.balance).toBe(-1);
  });

  it('refuses later calls in the name of that method, until the object is repaired', () => {
    const account = new Account();
    thrownBy(() => account.add(-11));
    const body = jest.fn();
    expect(thrownBy(() => account.run(body))).toMatchObject({
      message: uncovered('Account broken by add, found before run', -1, 'body = [function]'),
      blame: 'implementation',
    });
    expect(body).not.toHaveBeenCalled();
    account.balance = 0;
    expect(account.add(1)).toBe(1);
  });

  it('keeps the error of the body as the cause', () => {
    const failure = new Error('half way');
    @invariant(covered)
    class Fragile {
      balance = 0;
      spend() {
        this.balance--;
        throw failure;
      }
    }
    const error = thrownBy(() => new Fragile().spend());
    expect(error.message).toBe(uncovered('Fragile broken by spend', -1));
    expect(error.cause).toBe(failure);
  });

  it('checks a call on another object, which is outer for that object', () => {
    const other = new Account(0);
    expect(messageOf(() => new Account().run(() => other.add(-1)))).toBe(
      uncovered('Account broken by add', -1, 'amount = -1'),
    );
  });

  it('applies the contract of an inner call', () => {
    @invariant(covered)
    class Till {
      balance = 0;
      @contract({ requires: ({ input }) => input > 0 })
      take(amount: number) {
        this.balance += amount;
      }
      takeNothing() {
        this.take(0);
      }
    }
    expect(thrownBy(() => new Till().takeNothing())).toMatchObject({
      message: lines('Precondition of Till.take failed', '({ input }) => input > 0', 'amount = 0'),
      blame: 'implementation',
    });
  });

  it('checks setters and symbol-keyed methods', () => {
    const drain = Symbol('drain');
    @invariant(covered)
    class Tank {
      balance = 0;
      set level(level: number) {
        this.balance = -1;
        this.balance = level;
      }
      [drain]() {
        this.balance--;
      }
    }
    expect(Object.assign(new Tank(), { level: 5 }).balance).toBe(5);
    expect(messageOf(() => (new Tank().level = -2))).toBe(uncovered('Tank broken by level', -2, 'level = -2'));
    expect(thrownBy(() => new Tank()[drain]())).toMatchObject({
      message: uncovered('Tank broken by [drain]', -1),
      contractName: 'Tank[drain]',
    });
  });

  it('takes the message and the code of a ContractError, returned or thrown', () => {
    const refusal = new ContractError('too hot', { code: 'TOO_HOT' });
    const refuse = (thrown: boolean) => {
      if (thrown) throw refusal;
      return refusal;
    };
    @invariant((oven) => oven.heat < 1 || refuse(oven.heat > 1))
    class Oven {
      heat = 0;
      warm(by: number) {
        this.heat += by;
      }
    }
    for (const by of [1, 2]) {
      expect(thrownBy(() => new Oven().warm(by))).toMatchObject({
        code: 'TOO_HOT',
        message: lines(
          'Invariant of Oven broken by warm: too hot',
          '(oven) => oven.heat < 1 || refuse(oven.heat > 1)',
          `heat = ${by}`,
          `by = ${by}`,
        ),
      });
    }
  });

  it('passes on any other error of a rule, and goes on checking', () => {
    @invariant((list) => list.items!.length < 2)
    class List {
      items: number[] | null = [];
      drop() {
        this.items = null;
      }
    }
    const list = new List();
    expect(() => list.drop()).toThrow(TypeError);
    expect(() => list.drop()).toThrow(TypeError);
    expect(messageOf(() => new Account(0).add(-1))).toBe(uncovered('Account broken by add', -1, 'amount = -1'));
  });
});

it('a method that is called on a prototype, or on no object, checks nothing', () => {
  for (const receiver of [Account.prototype, Object.create(null), undefined, 5]) {
    expect(Account.prototype.run.call(receiver, () => 'ran')).toBe('ran');
  }
});

it('a broken object that a body comes upon is blamed on that body', () => {
  const [outer, inner] = [new Account(), new Account()];
  expect(thrownBy(() => (inner.balance = -1)).blame).toBe('caller');
  expect(thrownBy(() => outer.run(() => (inner.balance = -1))).blame).toBe('implementation');
});
