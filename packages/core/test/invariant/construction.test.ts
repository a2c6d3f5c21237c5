import { contract, ContractUsageError, ContractViolationError, invariant } from 'proviso';
import { firstFrameOf } from '../contract/caught';
import { Account, covered, uncovered } from './fixtures/account';
import { lines, messageOf, thrownBy, UNDONE } from './fixtures/failures';

describe('success', () => {
  it('checks once, when the constructor has finished', () => {
    const seen: number[] = [];
    @invariant((counter) => seen.push(counter.count) > 0)
    class Counter {
      count = -3;
      constructor() {
        this.step();
        this.count++;
        this.step();
      }
      step() {
        this.count++;
      }
    }
    for (let round = 0; round < 3; round++) new Counter();
    expect(seen).toEqual([0, 0, 0]);
  });

  it('lets the error of a constructor pass, and goes on checking', () => {
    const failure = new Error('no');
    @invariant(covered)
    class Picky {
      balance = -1;
      constructor(fails: boolean) {
        if (fails) throw failure;
        this.balance = 0;
      }
      spend() {
        this.balance--;
      }
    }
    for (let round = 0; round < 3; round++) {
      expect(thrownBy(() => new Picky(true))).toBe(failure);
      expect(messageOf(() => new Picky(false).spend())).toBe(uncovered('Picky broken by spend', -1));
    }
  });

  it('takes a constructor that returns an earlier object', () => {
    for (const watch of ['fields', 'calls'] as const) {
      const made: object[] = [];
      @invariant(covered, { watch })
      class Single {
        balance = 0;
        constructor() {
          return (made[0] ??= this) as Single;
        }
        spend() {
          this.balance--;
        }
      }
      expect(new Set([new Single(), new Single(), new Single()]).size).toBe(1);
      expect(messageOf(() => new Single().spend())).toBe(uncovered('Single broken by spend', -1));
    }
  });
});

describe('violation', () => {
  it('blames the constructor, every time', () => {
    for (let round = 0; round < 3; round++) {
      const error = thrownBy(() => new Account(-1));
      expect(error).toBeInstanceOf(ContractViolationError);
      expect(error).toMatchObject({
        message: uncovered('Account broken by the constructor', -1, 'balance (argument) = -1'),
        type: 'invariant',
        blame: 'implementation',
        code: 'INVARIANT_VIOLATION',
        category: 'system',
        label: 'is covered',
      });
      expect(firstFrameOf(error)).toContain(__filename);
    }
  });

  it.each(['fields', 'deep', 'calls'] as const)('checks a finished object while another is built (%s)', (watch) => {
    @invariant(covered, { watch })
    class Chain {
      balance = 0;
      constructor(earlier?: Chain) {
        earlier?.spend();
      }
      spend() {
        this.balance--;
      }
    }
    for (let round = 0; round < 3; round++) {
      expect(messageOf(() => new Chain(new Chain()))).toBe(uncovered('Chain broken by spend', -1));
    }
  });

  it('reads stacked decorators from top to bottom, and stops at the first failure', () => {
    const ran: string[] = [];
    @invariant([() => ran.push('a') > 0, { b: () => ran.push('b') > 0 }])
    @contract({ requires: () => ran.push('requires') > 0, ensures: () => ran.push('ensures') > 0 })
    @invariant({ c: () => ran.push('c') < 0, d: () => ran.push('d') > 0 })
    class Stacked {}
    expect(thrownBy(() => new Stacked()).label).toBe('c');
    expect(ran).toEqual(['requires', 'a', 'b', 'c']);
  });

  it('watches the fields of an object that called its own methods while it was built', () => {
    @invariant(covered)
    class Busy {
      balance = -1;
      constructor() {
        this.add();
      }
      add() {
        this.balance++;
      }
    }
    expect(messageOf(() => (new Busy().balance = -1))).toBe(uncovered('Busy broken by a write to balance', -1, UNDONE));
  });
});

describe('misuse', () => {
  it('takes no other verdict than a boolean', () => {
    @invariant({ 'has a name': (person) => person.name as never })
    class Person {
      name = 'Ada';
    }
    const error = thrownBy(() => new Person());
    expect(error).toBeInstanceOf(ContractUsageError);
    expect(error.message).toBe(
      "The invariant 'has a name' of Person returned a string. It must return true, false or a ContractError.",
    );
  });

  it('refuses a promise from a rule', () => {
    @invariant(() => Promise.resolve(true) as never)
    class Waiting {}
    expect(messageOf(() => new Waiting())).toBe(
      'The invariant () => Promise.resolve(true) of Waiting returned a promise. It must be synchronous.',
    );
  });

  it('refuses an async rule when the class is defined', () => {
    const define = () => {
      @invariant({ waits: (async () => true) as never })
      class Waiting {}
      return Waiting;
    };
    expect(messageOf(define)).toBe(lines("@invariant on Waiting: 'waits' in rules is async, but must be synchronous."));
  });

  it('refuses the decorator without its parentheses', () => {
    const define = () => {
      @(invariant as unknown as (...target: unknown[]) => void)
      class Bare {}
      return Bare;
    };
    expect(messageOf(define)).toBe('@invariant on Bare: the parentheses are missing. Write @invariant(…).');
  });
});

it('a subclass without a decorator has its own fields watched from its first call on', () => {
  @invariant((object) => !Object.values(object).includes(-1))
  class Base {
    touch() {}
  }
  class Child extends Base {
    late = 0;
  }
  const child = new Child();
  child.touch();
  expect(thrownBy(() => (child.late = -1)).contractName).toBe('Child.late');
});

it("watch: 'calls' checks a finished object while another of its class is being built", () => {
  @invariant(covered, { watch: 'calls' })
  class Purse {
    balance = 0;
    constructor(payer?: Purse) {
      payer?.pay();
    }
    pay() {
      this.balance--;
    }
  }
  for (let round = 0; round < 2; round++) {
    expect(messageOf(() => new Purse(new Purse()))).toBe(uncovered('Purse broken by pay', -1));
  }
});
