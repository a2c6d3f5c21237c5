import { inspect } from 'node:util';
import { contract, defineContract, fulfills, getContracts, guard, invariant } from 'proviso';
import { z } from 'zod';
import { misuseOf, rejectionOf, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';
import { addTo, counter, defineVendor, type Counter } from './counter';

const NOTE = '\n  The condition comes from the interface Counter.';

@fulfills(counter)
class Own implements Counter {
  count = 0;
  add(amount: number) {
    return addTo(this, amount);
  }
}

class Override extends Own {
  override add(amount: number) {
    return addTo(this, amount);
  }
}

@fulfills(counter)
abstract class Abstract implements Counter {
  count = 0;
  abstract add(amount: number): number;
}

class Concrete extends Abstract {
  add(amount: number) {
    return addTo(this, amount);
  }
}

@fulfills(counter)
class Heir extends defineVendor() {}

@fulfills(counter)
class CheckedHeir extends invariant()(defineVendor()) {}

describe.each<[string, () => Counter]>([
  ['Own', () => new Own()],
  ['Override', () => new Override()],
  ['Concrete', () => new Concrete()],
  ['Heir', () => new Heir()],
  ['CheckedHeir', () => new CheckedHeir()],
  ['Vendor', () => new (fulfills(counter)(defineVendor()))()],
])('%s', (name, make) => {
  it('passes good calls', () => {
    const made = make();
    expect([made.add(1), made.add(2)]).toEqual([1, 3]);
  });

  it.each([
    [0, `Precondition of ${name}.add failed: is positive`],
    [13, `Postcondition of ${name}.add failed: adds it`],
    [14, `Postcondition of ${name}.add failed: it threw TypeError, but may throw only RangeError`],
    [100, `Invariant of ${name} broken by add: is below 100`],
  ])('refuses %d, and names the class and the interface', (amount, headline) => {
    const { message, contractName } = violationOf(() => make().add(amount));
    expect([message.split('\n')[0], message.slice(-NOTE.length), contractName]).toEqual([
      headline,
      NOTE,
      `${name}.add`,
    ]);
  });

  it('refuses an outside write', () => {
    const made = make();
    expect(violationOf(() => (made.count = 100)).label).toBe('is below 100');
    expect(made.count).toBe(0);
  });
});

describe('the class that is given', () => {
  it('stays unchecked, and can fulfil another contract', () => {
    const Vendor = defineVendor();
    const { add } = Vendor.prototype;
    const Checked = fulfills(counter)(Vendor);
    const Even = fulfills(defineContract<Counter>('Even').method('add', { requires: ({ input }) => input % 2 === 0 }))(
      Vendor,
    );
    expect([new Vendor().add(-200), new Even().add(-2), new Checked().add(1)]).toEqual([-200, -2, 1]);
    expect([Vendor.prototype.add, getContracts(Vendor).invariants]).toEqual([add, []]);
    expect(new Checked()).toBeInstanceOf(Vendor);
  });

  it('shares its statics, and its later patches', () => {
    const Vendor = defineVendor();
    const Checked = fulfills(counter)(Vendor);
    Checked.made = 5;
    const made = new Checked();
    Vendor.prototype.add = () => 7;
    expect([Vendor.made, Checked.made, violationOf(() => made.add(1)).label]).toEqual([6, 6, 'adds it']);
  });

  it('has what its factories make checked', () => {
    class Vendor implements Counter {
      count = 0;
      static open() {
        return new Vendor();
      }
      copy() {
        return new Vendor();
      }
      add(amount: number) {
        return addTo(this, amount);
      }
    }
    const Checked = fulfills(counter)(Vendor);
    for (const made of [Checked.open(), new Checked().copy()])
      expect(violationOf(() => made.add(0)).label).toBe('is positive');
    expect(Vendor.open().add(0)).toBe(0);
  });

  it('may be a function constructor', () => {
    function Old(this: Counter) {
      this.count = 0;
    }
    Old.prototype.add = function (amount: number) {
      return addTo(this, amount);
    };
    const Checked = fulfills(counter)(Old as unknown as new () => Counter);
    expect(violationOf(() => new Checked().add(100)).label).toBe('is below 100');
  });
});

describe('as an ancestor', () => {
  it('lets the class weaken a precondition and add a postcondition, and runs each once', () => {
    const ensures = jest.fn(({ result }: { result: number }) => result !== 5);
    @fulfills(counter)
    class Weaker implements Counter {
      count = 0;
      @contract({ requires: ({ input }) => input === -1, ensures })
      add(amount: number) {
        return addTo(this, amount);
      }
    }
    expect([new Weaker().add(-1), new Weaker().add(1), ensures.mock.calls.length]).toEqual([-1, 1, 2]);
    expect([-2, 5].map((amount) => violationOf(() => new Weaker().add(amount)).type)).toEqual([
      'precondition',
      'postcondition',
    ]);
  });

  it('runs a guard once, also through super, and where contracts repeat each other', async () => {
    type Sink = { put(value: number): Promise<number> };
    const check = jest.fn(() => true);
    const base = defineContract<Sink>('Sink').method('put', {
      requires: [guard(check), z.number().transform((n) => n * 2)],
    });
    const strict = base.method('put', { ensures: { 'is small': async ({ result }) => result < 10 } });
    @fulfills(base)
    class Parent implements Sink {
      async put(value: number) {
        return value;
      }
    }
    @fulfills(strict)
    @fulfills(base)
    class Child extends Parent {
      override async put(value: number) {
        return super.put(value);
      }
    }
    expect([await new Child().put(2), check.mock.calls.length]).toEqual([4, 1]);
    expect((await rejectionOf(new Child().put(5))).label).toBe('is small');
    expect(await new Parent().put(5)).toBe(10);
  });

  it('brings the contracts that it extends', () => {
    interface Resettable extends Counter {
      reset(): void;
    }
    const resettable = defineContract<Resettable>('Resettable', counter).method('reset', {
      ensures: ({ self }) => self.count === 0,
    });
    @fulfills(resettable)
    class Stuck extends defineVendor() {
      reset() {}
    }
    const stuck = new Stuck();
    expect(violationOf(() => stuck.add(0)).message).toContain(NOTE);
    stuck.add(1);
    expect(violationOf(() => stuck.reset()).message).toContain('the interface Resettable.');
  });

  it("yields to the class's own options", () => {
    @invariant([], { watch: 'calls' })
    @fulfills(counter.invariant([], { watch: 'deep' }))
    class Loose extends defineVendor() {}
    expect(getContracts(Loose).watch).toBe('calls');
  });

  it('shows in getContracts, with the parameters of the class', () => {
    const { invariants, members } = getContracts(Own);
    const origin = { declaredBy: 'Counter', fromInterface: true, level: 0 };
    expect(invariants).toMatchObject([origin]);
    expect(members.find(({ key }) => key === 'add')).toMatchObject({
      parameters: ['amount'],
      requires: [origin],
      throws: [[RangeError]],
    });
  });
});

it('keeps only the guards under PROVISO_MODE=off, in subclasses too', () => {
  const off = freshCopy({ mode: 'off' });
  const asserting = off
    .defineContract<Counter>('Counter')
    .invariant(() => false)
    .method('add', { ensures: () => false });
  const Vendor = defineVendor();
  const { add } = Vendor.prototype;
  const Idle = off.fulfills(asserting)(Vendor);
  expect([Idle, Idle.prototype.add, new Idle().add(1)]).toEqual([Vendor, add, 1]);

  const guarded = asserting.method('add', { requires: z.number().positive() });
  @off.fulfills(guarded)
  class Guarded extends defineVendor() {}
  class Below extends Guarded {
    override add(amount: number) {
      return amount;
    }
  }
  for (const made of [new Guarded(), new Below(), guarded.attach({ count: 0, add: (amount: number) => amount })]) {
    expect(made.add(1)).toBe(1);
    expect(() => made.add(0)).toThrow('The input is invalid');
  }
});

describe('misuse', () => {
  const loose = counter as unknown as Record<string, (...args: unknown[]) => unknown>;

  it('a missing method, at each construction', () => {
    const Lacking = fulfills(counter)(
      class Lacking {
        count = 0;
      } as never,
    ) as new () => object;
    const message =
      'Lacking does not fulfil Counter: it has no method add. Add the method. ' +
      'If the interface lets it be left out, give its contract the option { optional: true }.';
    expect([1, 2].map(() => misuseOf(() => new Lacking()))).toEqual([message, message]);
  });

  it('an optional method may be missing, and is checked where it is not', () => {
    const closable = defineContract<{ id: number; close?(): boolean }>('Closable').method('close', {
      optional: true,
      ensures: ({ result }) => result,
    });
    @fulfills(closable)
    class Without {
      id = 1;
    }
    class With extends Without {
      close() {
        return false;
      }
    }
    expect([new Without().id, violationOf(() => new With().close()).type]).toEqual([1, 'postcondition']);
  });

  it('a field in place of a method', () => {
    @fulfills(counter)
    class Arrow implements Counter {
      count = 0;
      add = (amount: number) => amount;
    }
    expect(misuseOf(() => new Arrow())).toBe(
      'Arrow does not fulfil Counter: add is a field or a getter, which cannot carry its contract. ' +
        "Make it a method, or pass each instance to the contract's attach.",
    );
  });

  it.each<[() => unknown, string]>([
    [() => defineContract(''), 'defineContract takes the name of the interface, but got an empty string.'],
    [
      () => defineContract('A', {} as never),
      'defineContract takes the contracts that A extends after its name, but got an object.',
    ],
    [() => loose.method!({}), 'The contract of Counter: method takes the name of a method first, but got an object.'],
    [() => loose.method!('add', { old: 1 }), 'The contract of Counter.add: old must be a function.'],
    [() => loose.invariant!([], { lazy: 1 }), 'The contract of Counter: lazy must be true or false.'],
    [
      () => fulfills(undefined as never),
      'fulfills takes a contract from defineContract, but got undefined. Is it defined further down, or in a circular import?',
    ],
    [
      () => fulfills(counter)((() => 1) as never),
      '@fulfills(Counter) on (anonymous): it is not a class. Use withContract for a function.',
    ],
  ])('%#', (run, message) => expect(misuseOf(run)).toBe(message));
});

it('prints an instance of a class that is bound after its parent has had instances', () => {
  const Parent = invariant()(defineVendor());
  new Parent();
  expect(inspect(new (fulfills(counter)(Parent))())).toBe('Vendor { count: 0 }');
});
