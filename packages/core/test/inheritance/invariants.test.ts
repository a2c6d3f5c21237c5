import { contract, invariant } from 'proviso';
import { Account, covered, uncovered } from '../invariant/fixtures/account';
import { lines, messageOf, thrownBy, UNDONE } from '../invariant/fixtures/failures';

describe('a decorated subclass', () => {
  @invariant((capped) => capped.balance <= capped.cap)
  class Capped extends Account {
    cap: number;
    constructor(cap: number) {
      super(-1);
      this.add(1);
      this.cap = cap;
    }
  }
  const overCap = (how: string, ...rest: string[]) =>
    lines(`Invariant of Capped broken ${how}`, '(capped) => capped.balance <= capped.cap', ...rest);

  it('is checked once its own constructor has finished', () => {
    for (let round = 0; round < 3; round++) {
      expect(new Capped(5).balance).toBe(0);
      expect(messageOf(() => new Capped(-1))).toBe(
        overCap('by the constructor', 'balance = 0', 'cap = -1', 'cap (argument) = -1'),
      );
    }
  });

  it('has its rules checked around inherited methods, and on writes', () => {
    expect(messageOf(() => new Capped(5).add(6))).toBe(overCap('by add', 'balance = 6', 'cap = 5', 'amount = 6'));
    expect(thrownBy(() => (new Capped(5).cap = -1)).contractName).toBe('Capped.cap');
  });

  it("has its parent's rules checked first", () => {
    expect(messageOf(() => new Capped(5).add(NaN))).toBe(uncovered('Capped broken by add', NaN, 'amount = NaN'));
  });

  it('does not affect its parent, in whatever order they are used', () => {
    for (let round = 0; round < 3; round++) {
      expect(new Account(0).add(6)).toBe(6);
      expect(thrownBy(() => new Capped(5).add(6)).type).toBe('invariant');
    }
  });

  it('may redeclare a field', () => {
    @contract()
    class Rich extends Account {
      override balance = 100;
    }
    const rich = new Rich(-1);
    expect(messageOf(() => (rich.balance = -1))).toBe(uncovered('Rich broken by a write to balance', -1, UNDONE));
    expect(rich.balance).toBe(100);
  });
});

describe('an undecorated subclass', () => {
  it('has its own methods and setters checked', () => {
    class Leaky extends Account {
      leak() {
        this.balance = -5;
        this.balance = -1;
      }
      set level(level: number) {
        this.balance = level;
      }
    }
    expect(messageOf(() => new Leaky().leak())).toBe(uncovered('Leaky broken by leak', -1));
    expect(messageOf(() => (new Leaky().level = -1))).toBe(uncovered('Leaky broken by level', -1, 'level = -1'));
  });

  it("is checked after its parent's constructor, with advice", () => {
    class Unfinished extends Account {}
    const advice = 'If the constructor of Unfinished had not finished yet, put a bare @invariant() on Unfinished.';
    expect(messageOf(() => new Unfinished(-1))).toBe(
      uncovered('Unfinished broken by the constructor', -1, 'balance (argument) = -1', advice),
    );
    expect(messageOf(() => (new Unfinished().balance = -1))).toBe(
      uncovered('Unfinished broken by a write to balance', -1, UNDONE, advice),
    );
  });

  it('has a redeclared field watched from the first call on', () => {
    class Rich extends Account {
      override balance = 100;
    }
    for (let round = 0; round < 3; round++) {
      const rich = new Rich();
      expect(rich.add(1)).toBe(101);
      expect(messageOf(() => (rich.balance = -1))).toBe(uncovered('Rich broken by a write to balance', -1, UNDONE));
      expect(rich.balance).toBe(101);
    }
  });

  it('has an earlier bad write to a redeclared field caught by that call at the latest', () => {
    class Rich extends Account {
      override balance = 100;
    }
    const error = thrownBy(() => Object.assign(new Rich(), { balance: -1 }).add(5));
    expect(error).toMatchObject({ type: 'invariant', blame: 'caller' });
  });

  it('may stand between two decorated classes', () => {
    class Middle extends Account {
      constructor() {
        super(-2);
        this.balance++;
      }
    }
    @invariant()
    class Leaf extends Middle {
      constructor() {
        super();
        this.balance++;
      }
    }
    expect(new Leaf().balance).toBe(0);
  });
});

describe('a parent without invariants', () => {
  function define() {
    class Plain {
      balance = 0;
      spend() {
        return --this.balance;
      }
      @contract({ requires: ({ input }) => input > 0 })
      pay(amount: number) {
        return (this.balance -= amount);
      }
      get level() {
        return this.balance;
      }
      set level(level) {
        this.balance = level;
      }
    }
    const written = Object.getOwnPropertyDescriptors(Plain.prototype);
    new Plain().pay(1);
    @invariant(covered)
    class Checked extends Plain {}
    return { Plain, Checked, written };
  }

  it('has its members checked on the subclass only', () => {
    const { Plain, Checked, written } = define();
    for (let round = 0; round < 3; round++) {
      expect([new Plain().spend(), new Plain().pay(1), new Checked().level]).toEqual([-1, -1, 0]);
      expect(messageOf(() => new Checked().spend())).toBe(uncovered('Checked broken by spend', -1));
      expect(messageOf(() => new Checked().pay(1))).toBe(uncovered('Checked broken by pay', -1, 'amount = 1'));
      expect(messageOf(() => (new Checked().level = -1))).toBe(uncovered('Checked broken by level', -1, 'level = -1'));
    }
    expect(Object.getOwnPropertyDescriptors(Plain.prototype)).toEqual(written);
  });

  it('can still be spied on', () => {
    const { Plain, Checked } = define();
    jest.spyOn(Plain.prototype, 'spend').mockReturnValue(7);
    expect(new Checked().spend()).toBe(7);
  });

  it('has a contracted getter checked once beside the setter', () => {
    const ensures = jest.fn(() => true);
    class Gauge {
      balance = 0;
      @contract({ ensures, accessor: 'get' })
      get level() {
        return this.balance;
      }
      set level(level) {
        this.balance = level;
      }
    }
    @invariant(covered)
    class Checked extends Gauge {}
    expect(new Checked().level).toBe(0);
    expect(ensures).toHaveBeenCalledTimes(1);
    expect(thrownBy(() => (new Checked().level = -1)).type).toBe('invariant');
  });
});
