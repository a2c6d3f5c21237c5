import { contract } from 'proviso';
import { lines, rejectionOf, violationOf } from './caught';

class Account {
  static limit = 100;
  balance = 10;
  fee = 0;

  @contract({
    requires: {
      'amount is positive': ({ input }) => input > 0,
      'funds are available': ({ self, input }) => input <= self.balance,
    },
    old: ({ self }) => self.balance,
    ensures: ({ self, old, input }) => self.balance === old - input,
    layer: 'business',
  })
  withdraw(amount: number) {
    return (this.balance -= amount + this.fee);
  }

  @contract({
    requires: async ({ input }) => input > 0,
    old: async ({ self }) => self.balance,
    ensures: async ({ result, old, input }) => result === old + input,
  })
  async deposit(amount: number) {
    await null;
    return (this.balance += amount - this.fee);
  }

  @contract({ requires: ({ self, input }) => input <= self.limit, ensures: ({ result }) => result >= 0 })
  static quote(amount: number) {
    return amount * 2;
  }
}

describe('success', () => {
  it('runs the body and returns its result, call after call', () => {
    const account = new Account();
    expect([account.withdraw(1), account.withdraw(2), account.withdraw(7)]).toEqual([9, 7, 0]);
  });

  it('awaits the conditions and the old of an async method', async () => {
    await expect(new Account().deposit(5)).resolves.toBe(15);
  });

  it('gives a static method the class that it was called on as self', () => {
    class Premium extends Account {
      static override limit = 500;
    }
    expect([Account.quote(100), Premium.quote(500)]).toEqual([200, 1000]);
  });

  it('gives each clause exactly its record', () => {
    const records: unknown[] = [];
    const note = (record: unknown) => records.push(record) > 0;
    class Pair {
      @contract({ requires: note, invariants: note, old: (call) => (note(call), 'before'), ensures: note })
      join(a: string, b: string) {
        return a + b;
      }
    }
    const self = new Pair();
    self.join('a', 'b');
    const call = { self, args: ['a', 'b'], input: 'a' };
    expect(records).toStrictEqual([call, call, call, call, { ...call, result: 'ab', old: 'before' }]);
  });

  it('keeps the old of each call apart, in recursion and in overlapping calls', async () => {
    class Maths {
      @contract({ old: ({ input }) => input, ensures: ({ old, input }) => old === input })
      sum(n: number): number {
        return n === 0 ? 0 : n + this.sum(n - 1);
      }

      @contract({ old: ({ input }) => input, ensures: ({ old, result }) => old === result })
      async echo(n: number) {
        return n;
      }
    }
    const maths = new Maths();
    expect(maths.sum(4)).toBe(10);
    expect(await Promise.all([maths.echo(1), maths.echo(2)])).toEqual([1, 2]);
  });

  it('accepts a contract with nothing in it', () => {
    class Plain {
      @contract()
      @contract({})
      @contract({ requires: [], ensures: {} })
      one() {
        return 1;
      }
    }
    expect(new Plain().one()).toBe(1);
  });
});

describe('violation', () => {
  it('refuses a call before the body, and blames the caller', () => {
    const account = new Account();
    const error = violationOf(() => account.withdraw(11));
    expect(error.message).toBe(
      lines(
        'Precondition of Account.withdraw failed: funds are available',
        '({ self, input }) => input <= self.balance',
        'balance = 10',
        'amount = 11',
      ),
    );
    expect({ ...error }).toEqual({
      type: 'precondition',
      blame: 'caller',
      contractName: 'Account.withdraw',
      layer: 'business',
      label: 'funds are available',
      reason: 'funds are available',
      source: '({ self, input }) => input <= self.balance',
      code: 'PRECONDITION_FAILED',
      category: 'business',
      details: {},
    });
    expect(account.balance).toBe(10);
  });

  it('blames the implementation for a postcondition', () => {
    const account = Object.assign(new Account(), { fee: 1 });
    const error = violationOf(() => account.withdraw(5));
    expect(error.message).toBe(
      lines(
        'Postcondition of Account.withdraw failed',
        '({ self, old, input }) => self.balance === old - input',
        'balance = 4',
        'amount = 5',
        'result = 4',
        'old = 10',
      ),
    );
    expect({ ...error }).toEqual({
      type: 'postcondition',
      blame: 'implementation',
      contractName: 'Account.withdraw',
      layer: 'business',
      source: '({ self, old, input }) => self.balance === old - input',
      code: 'POSTCONDITION_FAILED',
      category: 'system',
      details: {},
    });
    expect('cause' in error).toBe(false);
  });

  it('rejects an async call', async () => {
    const account = Object.assign(new Account(), { fee: 1 });
    expect((await rejectionOf(account.deposit(0))).message).toBe(
      lines('Precondition of Account.deposit failed', 'async ({ input }) => input > 0', 'amount = 0'),
    );
    expect(account.balance).toBe(10);
    expect((await rejectionOf(account.deposit(5))).message).toBe(
      lines(
        'Postcondition of Account.deposit failed',
        'async ({ result, old, input }) => result === old + input',
        'amount = 5',
        'result = 14',
        'old = 10',
      ),
    );
  });

  it('checks a static method', () => {
    expect(violationOf(() => Account.quote(101)).message).toBe(
      lines(
        'Precondition of Account.quote failed',
        '({ self, input }) => input <= self.limit',
        'limit = 100',
        'amount = 101',
      ),
    );
    expect(violationOf(() => Account.quote(-1)).type).toBe('postcondition');
  });

  it('keeps apart a static and an instance method of one name', () => {
    class Both {
      @contract({ requires: ({ input }) => input > 0 })
      static run(n: number) {
        return n;
      }

      @contract({ requires: ({ input }) => input < 0 })
      run(n: number) {
        return n;
      }
    }
    expect([Both.run(1), new Both().run(-1)]).toEqual([1, -1]);
    expect(violationOf(() => Both.run(-1)).source).toBe('({ input }) => input > 0');
    expect(violationOf(() => new Both().run(1)).source).toBe('({ input }) => input < 0');
  });

  it('names a method that is called without its object', () => {
    class Loose {
      @contract({ requires: () => false })
      run() {}
    }
    class Fixed {
      @contract({ requires: () => false })
      static run() {}
    }
    const [{ run }, { run: runStatic }] = [new Loose(), Fixed];
    expect([violationOf(run).contractName, violationOf(runStatic).contractName]).toEqual(['Loose.run', 'Fixed.run']);
  });

  it('names a method with a symbol or a number as its key', () => {
    const close = Symbol('close');
    class File {
      @contract({ requires: () => false })
      [close]() {}

      @(contract({ requires: () => false }) as (...args: unknown[]) => void)
      7() {}
    }
    expect(violationOf(() => new File()[close]()).message).toBe(
      lines('Precondition of File[close] failed', '() => false'),
    );
    expect(violationOf(() => new File()[7]()).contractName).toBe('File.7');
  });
});

it('a method with a number for a name is checked, and bound in an override', () => {
  const refusing: (...target: never[]) => unknown = contract({ requires: () => false });
  @contract()
  class Menu {
    @(refusing as (...target: unknown[]) => void)
    1() {}
  }
  class Sub extends Menu {
    override 1() {}
  }
  expect([Menu, Sub].map((Class) => violationOf(() => new Class()[1]()).contractName)).toEqual(['Menu.1', 'Sub.1']);
});
