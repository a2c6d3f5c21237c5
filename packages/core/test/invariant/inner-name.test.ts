// A decorator that is called as a function leaves the name within the class meaning the class as written, as some
// compilers do.
import { configure, contract, invariant } from 'proviso';
import { covered, uncovered } from './fixtures/account';
import { decorated } from './fixtures/decorated';
import { messageOf, rejectionOf, thrownBy, UNDONE } from './fixtures/failures';

function defineMoney(lock: (money: object) => unknown = Object) {
  return class Money {
    static made = 0;
    static zero = new Money(0);
    constructor(public balance: number) {
      Money.made++;
      lock(this);
    }
    static of(balance: number) {
      return balance === 99 ? null : new Money(balance);
    }
    static async load(balance: number) {
      return new Money(balance);
    }
    static repaired() {
      const money = new Money(-2);
      money.add(3);
      return money;
    }
    get negated() {
      return new Money(-this.balance);
    }
    split(part: number) {
      return [new Money(part), new Money(this.balance - part)];
    }
    add(amount: number) {
      this.balance += amount;
    }
    wrapped(balance: number) {
      return { parts: new Map([['first', new Money(balance)]]) };
    }
    keep(balance: number) {
      Object.assign(this, { kept: [new Money(balance)] });
    }
    self() {
      return this;
    }
  };
}

const Money = decorated(invariant(covered as never), defineMoney());
const brokenAtBirth = uncovered('Money broken by the constructor', -1);

describe('success', () => {
  it('gives instances of the class that outside code knows', async () => {
    const all = [Money.zero, Money.of(1), await Money.load(1), Money.zero.negated, ...new Money(2).split(1)];
    expect(all.map((money) => Object.getPrototypeOf(money) === Money.prototype)).toEqual(all.map(() => true));
    expect([Money.of(99), Money.of.name, Money.of.length]).toEqual([null, 'of', 1]);
  });

  it('lets a factory finish what it has made', () => {
    expect(Money.repaired().balance).toBe(1);
  });

  it('shares static fields between both names', () => {
    Money.made = 5;
    Money.of(1);
    expect(Money.made).toBe(6);
  });

  it("checks nothing in mode 'off', or for a class without invariants", () => {
    expect(decorated(contract(), defineMoney()).of(-1)!.balance).toBe(-1);
    configure({ mode: 'off' });
    expect(Money.of(-1)!.balance).toBe(-1);
  });
});

describe('violation', () => {
  it('checks what a method returns, alone, in an array or in a promise', async () => {
    expect(thrownBy(() => Money.of(-1))).toMatchObject({
      message: brokenAtBirth,
      blame: 'implementation',
      contractName: 'Money.constructor',
    });
    expect(messageOf(() => new Money(1).negated)).toBe(brokenAtBirth);
    expect(messageOf(() => new Money(1).split(2))).toBe(brokenAtBirth);
    expect((await rejectionOf(Money.load(-1))).message).toBe(brokenAtBirth);
  });

  it('watches it from then on', () => {
    for (const money of [Money.of(1)!, Money.repaired()]) {
      expect(messageOf(() => (money.balance = -1))).toBe(uncovered('Money broken by a write to balance', -1, UNDONE));
    }
  });

  it('checks the calls of an instance that cannot be changed', () => {
    const Sealed = decorated(invariant(covered as never), defineMoney(Object.seal));
    expect(messageOf(() => Sealed.of(-1))).toBe(brokenAtBirth);
    const money = Sealed.of(0)!;
    expect(money).toBeInstanceOf(Sealed);
    expect(messageOf(() => money.add(-1))).toBe(uncovered('Money broken by add', -1, 'amount = -1'));
  });

  it('checks the receiver of such a method, also if no constructor made it', () => {
    const hydrated: InstanceType<typeof Money> = Object.assign(Object.create(Money.prototype), { balance: -1 });
    expect(messageOf(() => hydrated.split(0))).toBe(
      uncovered('Money broken from outside, found before split', -1, 'part = 0'),
    );
  });
});

describe('misuse', () => {
  it.each(['requires', 'ensures', 'invariants'])(
    'refuses a constructor contract that would be skipped: %s',
    (clause) => {
      expect(messageOf(() => decorated(contract({ [clause]: () => true }), defineMoney()))).toBe(
        `@contract on Money: as compiled here, "new Money" inside the class would skip the constructor's contract. ` +
          'Write "new this" in a static method, or construct it in a function outside the class.',
      );
    },
  );

  it('allows one beside a longer name, or the name in a string', () => {
    class MoneyBag {}
    const written = class Money {
      bag = [new MoneyBag(), 'new Money()'];
    };
    const Checked = decorated(contract({ requires: () => false }), written);
    expect(thrownBy(() => new Checked()).type).toBe('precondition');
  });
});

describe('an instance that is not the result itself', () => {
  it('is checked within the result', () => {
    expect(new Money(1).wrapped(2).parts.get('first')!.constructor).toBe(Money);
    expect(messageOf(() => new Money(1).wrapped(-1))).toBe(brokenAtBirth);
  });

  it('is checked within the receiver', () => {
    new Money(1).keep(2);
    expect(messageOf(() => new Money(1).keep(-1))).toBe(brokenAtBirth);
  });
});

describe('the methods that make such instances', () => {
  it('are found in a class with a $ in its name', () => {
    const written = class Money$1 {
      balance = -1;
      static make() {
        return new Money$1();
      }
    };
    expect(thrownBy(() => decorated(invariant(covered as never), written).make()).type).toBe('invariant');
  });

  it('are found behind a contract of their own', () => {
    const written = defineMoney();
    const wrapping = [written, 'of', Object.getOwnPropertyDescriptor(written, 'of')];
    Object.defineProperty(
      written,
      'of',
      Reflect.apply(contract({ ensures: () => true }), undefined, wrapping) as never,
    );
    expect(messageOf(() => decorated(invariant(covered as never), written).of(-1))).toBe(brokenAtBirth);
  });

  it('may call each other while an instance is unfinished', () => {
    const written = class Money {
      static draft: Money;
      constructor(public balance: number) {}
      static one() {
        return new Money(1);
      }
      static finished() {
        this.draft = new Money(-1);
        this.draft.balance += this.one().balance;
        return this.draft;
      }
    };
    expect(decorated(invariant(covered as never), written).finished().balance).toBe(0);
  });

  it('search no more than 200 values, and no bytes', () => {
    const written = class Money {
      balance = -1;
      static behind(count: number) {
        return { bytes: new Uint8Array(1), list: new Set([...Array.from({ length: count }, () => ({})), new Money()]) };
      }
    };
    const Far = decorated(invariant(covered as never), written);
    expect(thrownBy(() => Far.behind(196)).type).toBe('invariant');
    expect(Far.behind(197).list.size).toBe(198);
  });

  it('refuse a constructor contract also beside an empty one', () => {
    const Bound = decorated(contract(), defineMoney());
    expect(thrownBy(() => decorated(contract({ requires: () => true }), Bound)).code).toBe('CONTRACT_USAGE');
  });
});
