import { configure, contract, fulfills, invariant } from 'proviso';
import { misuseOf, violationOf } from '../contract/caught';
import { counter } from '../interfaces/counter';
import { covered, uncovered } from '../invariant/fixtures/account';
import { decorated } from '../invariant/fixtures/decorated';
import { compiled } from './compiled';

interface Money {
  balance: number;
}

interface MoneyClass {
  new (balance: number): Money;
  (this: unknown, balance: number): Money;
  prototype: Money;
  of(balance: number): Money;
}

/** A class as it is compiled for ES5. `of` is the source of its static method, and `_of` is out of that one's sight. */
const defineMoney = (of = 'function () {}') =>
  compiled<MoneyClass>(`(function () {
    function Money(balance) {
      this.class = 'money';
      this.balance = balance;
    }
    function _of(balance) { return new Money(balance); }
    Money.of = ${of};
    return Money;
  })()`);

const checked = <Class>(written: Class) => decorated(invariant(covered as never), written);
const nonZero = () => contract({ requires: ({ input }: { input: unknown }) => input !== 0 } as never);
const FORWARDING = 'function (balance) {\n    return _of.apply(this, arguments);\n  }';
const BROKEN = uncovered('Money broken by the constructor', -1);

describe('a class that is compiled to a function', () => {
  function subclassOf(Parent: MoneyClass) {
    const Tip = compiled<MoneyClass>('function Tip(balance) { Parent.call(this, balance); }', { Parent });
    Object.setPrototypeOf(Tip, Parent);
    Object.setPrototypeOf(Tip.prototype, Parent.prototype);
    return Tip;
  }

  it('fills the object of a subclass that calls it', () => {
    const Tip = subclassOf(checked(defineMoney()));
    const tip = new Tip(5);
    expect([Object.getPrototypeOf(tip) === Tip.prototype, { ...tip }]).toEqual([true, { class: 'money', balance: 5 }]);
  });

  it("checks that call against the constructor's contract and the invariants", () => {
    expect(violationOf(() => new (subclassOf(decorated(nonZero(), defineMoney())))(0)).type).toBe('precondition');
    expect(violationOf(() => new (subclassOf(checked(defineMoney())))(-1)).type).toBe('invariant');
  });

  it('makes a new instance when it is called without one', () => {
    const Money = checked(defineMoney());
    const other = {};
    const made = [Money(5), Money.call(other, 6)];
    expect(made.map((money) => [money instanceof Money, money.balance])).toEqual([
      [true, 5],
      [true, 6],
    ]);
    expect(other).toEqual({});
  });

  it.each([false, true])('is the constructor of its instances, enumerable as it was written: %s', (enumerable) => {
    const written = defineMoney();
    Object.defineProperty(written.prototype, 'constructor', { enumerable });
    const Money = checked(written);
    expect(new Money(1).constructor).toBe(Money);
    expect(Object.keys(Money.prototype)).toEqual(enumerable ? ['constructor'] : []);
  });
});

describe('a method of such a class', () => {
  it.each([FORWARDING, 'function(){return _of.apply(this,arguments)}', 'function (n) { return new Money(n); }'])(
    'has what it returns checked, if it constructs the class or only forwards: %j',
    (of) => {
      const Money = checked(defineMoney(of));
      expect(Object.getPrototypeOf(Money.of(1))).toBe(Money.prototype);
      expect(violationOf(() => Money.of(-1)).message).toBe(BROKEN);
    },
  );

  it.each(['function (n) { return n; }', 'function (n) { if (n) { log.apply(this, arguments); } return n; }'])(
    'is otherwise left as it is: %j',
    (of) => {
      const written = defineMoney(of);
      const before = written.of;
      expect(checked(written).of).toBe(before);
    },
  );

  it("is refused once it has skipped the constructor's contract out of sight, unless the mode is 'off'", () => {
    const Money = decorated(nonZero(), defineMoney(FORWARDING));
    expect(misuseOf(() => Money.of(1))).toBe(
      `@contract on Money: as compiled here, "new Money" inside the class would skip the constructor's contract. ` +
        'Write "new this" in a static method, or construct it in a function outside the class.',
    );
    configure({ mode: 'off' });
    expect(Money.of(1).balance).toBe(1);
  });

  it('has nothing checked where the constructor is switched off by name', () => {
    const rule = jest.fn(() => false);
    const Money = decorated(invariant(rule), defineMoney(FORWARDING));
    configure({ modes: { 'Money.constructor': 'off' } });
    try {
      expect(Money.of(-1).balance).toBe(-1);
      expect(rule).not.toHaveBeenCalled();
    } finally {
      configure({ modes: undefined });
    }
  });
});

describe('a class with class syntax', () => {
  it('keeps a method that only forwards as it is, beside one that constructs the class', () => {
    const written = compiled<MoneyClass>(
      'class Money { static of() { return log.apply(this, arguments); } static zero() { return new Money(0); } }',
    );
    const before = written.of;
    expect(checked(written).of).toBe(before);
  });

  it('does not take the name of a class within for its own', () => {
    const written = compiled<MoneyClass>('class { static of() { class Part {} return new Part(); } }');
    expect(() => decorated(nonZero(), written)).not.toThrow();
  });

  it('gives way to the subclass that fulfills makes of it, as the constructor of what it constructs', () => {
    class Vendor {
      count = 0;
      add(amount: number) {
        return (this.count += amount);
      }
      clone() {
        return new Vendor();
      }
    }
    const Checked = fulfills(counter)(Vendor);
    expect(new Checked().clone().constructor).toBe(Checked);
  });
});

describe('a minified class with a contract on its constructor', () => {
  const declare = (members: string) => () => decorated(nonZero(), compiled(`class e{${members}}`));

  it.each([
    'make(e){return new e}',
    'make(t,e=Map){if(t){return new e(t)}}',
    'make({kind:e}){return new e}',
    'make(t){return t.map(e=>new e)}',
    'make(t){let n=1,e=t[n];return new e}',
    'make(t){const{kind:e}=t;return new e}',
    'make(t){for(const e of t)new e}',
  ])('may give its name to a variable: %s', (members) => {
    expect(declare(members)).not.toThrow();
  });

  it.each([
    'make(e){return new e}static of(){return new e}',
    'add(e){let t={};return t}static of(t){return new e(t)}',
    'add(t){let e=t;return e}static of(){return new e}',
    'static of(t){if(t instanceof e){return new e}}',
    'static of(t){const n=is(t,e);return new e(n)}',
    'static of(t){return new e(t.map(e=>e))}',
    'static of(t){const n=t.map(e=>e+1);return new e(n)}',
    'static of(t){const n=t.map((e,r)=>e+r);return new e(n)}',
  ])('is refused if it constructs itself: %s', (members) => {
    expect(misuseOf(declare(members))).toContain("would skip the constructor's contract");
  });
});
