import { contract, defineContract, fulfills, guard, returns, validates, type InterfaceContract } from 'proviso';
import { z } from 'zod';

// The compiler makes these checks, in both decorator modes. `same` tells `any` from every other type.

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const same = <A, B>(verdict: Same<A, B>) => verdict;

interface Counter {
  count: number;
  add(amount: number, note?: string): number;
}

const counter = defineContract<Counter>('Counter')
  .invariant({ 'is not negative': (self) => same<typeof self, Counter>(true) && self.count >= 0 })
  .method('add', { requires: { 'is positive': ({ input }) => input > 0 } });

class Plain implements Counter {
  static unit = 'pieces';
  constructor(public count = 0) {}
  add(amount: number) {
    return (this.count += amount);
  }
}

describe('the conditions of a method', () => {
  it('know self, input, args, result and old', () => {
    const exact = defineContract<Counter>('Counter').method('add', {
      requires: ({ self, input, args }) =>
        same<typeof self, Counter>(true) &&
        same<typeof input, number>(true) &&
        same<typeof args, readonly [amount: number, note?: string]>(true) &&
        input + self.count >= args.length,
      old: ({ self }) => ({ count: self.count }),
      ensures: {
        'adds up': ({ result, old, input }) =>
          same<typeof result, number>(true) &&
          same<typeof old, { count: number }>(true) &&
          result === old.count + input,
      },
    });
    same<typeof exact, InterfaceContract<Counter>>(true);
    expect(() => exact.attach({ count: 0, add: (by) => by + 1 }).add(1)).toThrow('adds up');
  });

  it('have no old unless it is asked for', () => {
    const bare = counter.method('add', {
      ensures: ({ old }) => same<typeof old, undefined>(true) && old === undefined,
    });
    expect(bare.attach(new Plain()).add(1)).toBe(1);
  });

  it('get what a promise resolves to and what a generator yields', async () => {
    interface Source {
      load(id: string): Promise<Date | undefined>;
      ids(): Generator<string, void>;
      sizes(): AsyncGenerator<number>;
      all(): string[];
      close(): Promise<void>;
    }
    const source = defineContract<Source>('Source')
      .method('load', {
        old: async ({ input }) => input.length,
        ensures: async ({ result, old }) =>
          same<typeof result, Date | undefined>(true) && same<typeof old, number>(true) && !result && old > 0,
      })
      .method('ids', {
        ensures: {
          named: ({ result, input }) =>
            same<typeof result, string>(true) &&
            same<typeof input, undefined>(true) &&
            result !== input &&
            result !== '',
        },
      })
      .method('sizes', { ensures: ({ result }) => same<typeof result, number>(true) && result > 0 })
      .method('all', { ensures: ({ result }) => same<typeof result, string[]>(true) && result.length === 0 })
      .method('close', { ensures: ({ result }) => same<typeof result, void>(true) && result === undefined });
    const fake = source.attach({
      load: async (_id) => undefined,
      *ids() {
        yield '';
      },
      async *sizes() {},
      all: () => [],
      async close() {},
    });
    await expect(fake.load('')).rejects.toThrow('Postcondition');
    expect(() => [...fake.ids()]).toThrow('named');
  });

  it('see every overload', () => {
    interface Parser {
      parse(text: string): number;
      parse(texts: string[], strict: boolean): number[];
    }
    const parser = defineContract<Parser>('Parser').method('parse', {
      requires: { 'is not empty': ({ input }) => same<typeof input, string | string[]>(true) && input.length > 0 },
      ensures: ({ result }) => same<typeof result, number | number[]>(true) && result !== 0,
    });
    @fulfills(parser)
    class Numbers implements Parser {
      parse(text: string): number;
      parse(texts: string[], strict: boolean): number[];
      parse(given: string | string[]) {
        return Array.isArray(given) ? given.map(Number) : Number(given);
      }
    }
    expect(new Numbers().parse('1').toFixed(1)).toBe('1.0');
    expect(() => new Numbers().parse([], true)).toThrow('is not empty');
  });

  it('may be on a generic method, or one under a symbol', () => {
    const KEY = Symbol('key');
    interface Echo {
      echo<T extends string>(value: T): T;
      [KEY](...sizes: number[]): boolean;
    }
    const echo = defineContract<Echo>('Echo')
      .method('echo', {
        ensures: {
          echoes: ({ input, result }) =>
            same<typeof input, string>(true) && same<typeof result, string>(true) && input === result,
        },
      })
      .method(KEY, {
        ensures: ({ args, result }) =>
          same<typeof args, readonly number[]>(true) &&
          same<typeof result, boolean>(true) &&
          result === args.length > 0,
      });
    expect(echo.attach({ echo: (value) => value, [KEY]: () => true }).echo('a')).toBe('a');
  });

  it('may be schemas and guards', () => {
    const parsed = counter
      .invariant(z.object({ count: z.number() }))
      .method('add', { requires: z.number().int(), ensures: z.number() })
      .method('add', {
        requires: [validates(z.number()), guard(({ input }) => same<typeof input, number>(true) && input < 9)],
        old: ({ self }) => self.count,
        ensures: [returns(z.number()), guard(({ result }) => same<typeof result, number>(true) && result < 9)],
        throws: RangeError,
      });
    expect(parsed.attach(new Plain()).add(1)).toBe(1);
    expect(() => parsed.attach(new Plain()).add(1.5)).toThrow('Precondition');
  });

  it('may leave an optional method out', () => {
    interface Sink {
      write(line: string): void;
      flush?(force: boolean): number;
    }
    const sink = defineContract<Sink>('Sink').method('flush', {
      optional: true,
      ensures: ({ input, result }) =>
        same<typeof input, boolean>(true) && same<typeof result, number>(true) && (input || result >= 0),
    });
    // @ts-expect-error -- Every sink has this method.
    sink.method('write', { optional: true });
    @fulfills(sink)
    class Silent {
      write() {}
    }
    expect(new Silent().write()).toBeUndefined();
  });
});

describe('a generic interface', () => {
  interface Stack<T> {
    readonly size: number;
    push(item: T): void;
    pop(): T | undefined;
    load(): Promise<T[]>;
  }

  const stackOf = <T>(isValid: (item: T) => boolean, isLast: (item: T | undefined) => boolean = () => true) =>
    defineContract<Stack<T>>('Stack')
      .invariant((self) => self.size >= 0)
      .method('push', {
        requires: { 'is valid': ({ input }) => isValid(input) },
        old: ({ self }) => self.size,
        ensures: ({ self, old }) => self.size === old + 1,
      })
      .method('pop', { ensures: ({ result }) => isLast(result) })
      .method('load', { ensures: ({ result }) => result.every(isValid) });

  class List<T> implements Stack<T> {
    items: T[] = [];
    get size() {
      return this.items.length;
    }
    push(item: T) {
      this.items.push(item);
    }
    pop() {
      return this.items.pop();
    }
    async load() {
      return this.items;
    }
  }

  it('takes a contract within a generic function', () => {
    const words = stackOf((word: string) => word !== '');
    same<typeof words, InterfaceContract<Stack<string>>>(true);
    @fulfills(words)
    class Words extends List<string> {}
    expect(() => new Words().push('')).toThrow('is valid');
    // @ts-expect-error -- It holds numbers.
    words.attach(new List<number>());
  });

  it('is fulfilled by a generic class, which stays generic', () => {
    const stack = stackOf<unknown>((item) => item !== null);
    @fulfills(stack)
    class Decorated<T> extends List<T> {}
    const Called = fulfills(stack)(List);
    same<typeof Called, typeof List>(true);
    const top = new Decorated<Date>().pop();
    same<typeof top, Date | undefined>(true);
    expect(top).toBeUndefined();
    expect(() => new Called<null>().push(null)).toThrow('is valid');
  });

  it('is fulfilled and attached within a generic function', () => {
    function both<T>(rules: InterfaceContract<Stack<T>>): Stack<T>[] {
      @fulfills(rules)
      class Checked extends List<T> {}
      return [new Checked(), rules.attach(new List<T>())];
    }
    for (const stack of both(stackOf((size: number) => size > 0))) expect(() => stack.push(0)).toThrow('is valid');
  });
});

describe('fulfills', () => {
  it('gives the type of the class that it is called with', () => {
    const Checked = fulfills(counter)(Plain);
    same<typeof Checked, typeof Plain>(true);
    expect(() => new Checked(-1)).toThrow('is not negative');
  });

  it('goes on an abstract class, which may also be the type', () => {
    @fulfills(counter)
    abstract class Base implements Counter {
      count = 0;
      abstract add(amount: number): number;
    }
    const Checked = fulfills(defineContract<Base>('Base').method('add', { ensures: ({ result }) => result > 0 }))(Base);
    same<typeof Checked, typeof Base>(true);
    class Concrete extends Checked {
      add(amount: number) {
        return amount;
      }
    }
    expect(() => new Concrete().add(0)).toThrow('is positive');
  });

  it('goes on a class with a private or protected constructor', () => {
    @fulfills(counter)
    class Hidden extends Plain {
      private constructor() {
        super();
      }
      static create() {
        return new Hidden();
      }
    }
    class Guarded extends Plain {
      protected constructor() {
        super();
      }
    }
    const Checked = fulfills(counter)(Guarded);
    same<typeof Checked, typeof Guarded>(true);
    expect(Checked.unit).toBe('pieces');
    expect(() => Hidden.create().add(0)).toThrow('is positive');
  });

  it('stacks with itself and with other decorators', () => {
    const named = defineContract<{ name: string }>('Named').invariant({ 'has a name': ({ name }) => name !== '' });
    @fulfills(named)
    @contract()
    @fulfills(counter)
    class Both extends Plain {
      name = '';
    }
    expect(() => new Both()).toThrow('has a name');
  });
});

it('builds the contract of a sub-interface on those of its parents', () => {
  interface Resettable extends Counter {
    reset(): void;
  }
  const resettable = defineContract<Resettable>('Resettable', counter).method('reset', {
    ensures: ({ self }) => same<typeof self, Resettable>(true) && self.count === 0,
  });
  expect(() => resettable.attach({ count: 0, add: (by: number) => by, reset() {} }).add(0)).toThrow('is positive');
  // @ts-expect-error -- A counter need not have reset.
  defineContract<Counter>('Counter', resettable);
  // @ts-expect-error -- The two have nothing in common.
  defineContract<{ name: string }>('Named', counter);
});

describe('attach', () => {
  it('gives the type of the object', () => {
    const checked = counter.attach(new Plain());
    same<typeof checked, Plain>(true);
    expect(() => checked.add(0)).toThrow('is positive');
  });

  it("types this and the parameters in a literal's methods", () => {
    const fake = counter.attach({
      count: 0,
      calls: [] as number[],
      add(amount) {
        same<typeof amount, number>(true);
        same<typeof this.calls, number[]>(true);
        this.calls.push(amount);
        return (this.count += amount);
      },
    });
    const count = fake.add(2);
    same<typeof count, number>(true);
    same<typeof fake.calls, number[]>(true);
    expect([count, fake.calls]).toEqual([2, [2]]);
  });
});

describe('the compiler refuses', () => {
  it('a name that is no method, and conditions that do not fit', () => {
    // @ts-expect-error -- There is no such member.
    counter.method('take', {});
    // @ts-expect-error -- It is a field.
    counter.method('count', {});
    // @ts-expect-error -- The input is a number.
    counter.method('add', { requires: z.string() });
    // @ts-expect-error -- The input is a number.
    counter.method('add', { requires: validates(z.string()) });
    // @ts-expect-error -- The result is a number.
    counter.method('add', { ensures: z.string() });
    // @ts-expect-error -- The result is a number.
    counter.method('add', { ensures: returns(z.string()) });
    // @ts-expect-error -- There is no result yet.
    counter.method('add', { requires: ({ result }) => result > 0 });
    // @ts-expect-error -- A number is no verdict.
    counter.method('add', { requires: ({ input }) => input });
    // @ts-expect-error -- The count is a number.
    counter.invariant(z.object({ count: z.string() }));
    // @ts-expect-error -- There is no such field.
    counter.invariant((self) => self.total > 0);
    // @ts-expect-error -- An invariant cannot wait.
    expect(() => counter.invariant(async () => true).attach(new Plain())).toThrow();
    // @ts-expect-error -- There is no such option.
    expect(() => counter.method('add', { require: () => true })).toThrow('require');
  });

  it('a class that lacks the type', () => {
    // @ts-expect-error -- It has no add.
    @fulfills(counter)
    class Lacking {
      count = 0;
    }
    expect(() => new Lacking()).toThrow('no method add');
    class Wrong {
      count = 0;
      add(amount: string) {
        return amount;
      }
    }
    // @ts-expect-error -- It adds strings.
    fulfills(counter)(Wrong);
    // @ts-expect-error -- It has no add.
    @fulfills(counter)
    class Hidden {
      count = 0;
      private constructor() {}
    }
    expect(() => Reflect.construct(Hidden, [])).toThrow('no method add');
  });

  it('an object that lacks the type', () => {
    // @ts-expect-error -- It has no add.
    expect(() => counter.attach({ count: 0 })).toThrow('no method add');
    // @ts-expect-error -- A class is no counter.
    expect(() => counter.attach(Plain)).toThrow('Use fulfills');
  });

  it('fulfills on anything but a class, and with anything but a contract', () => {
    expect(() => {
      class Misplaced extends Plain {
        // @ts-expect-error -- It goes on a class.
        @fulfills(counter)
        override add(amount: number) {
          return amount;
        }
      }
      return Misplaced;
    }).toThrow('goes on a class');
    // @ts-expect-error -- It is an instance.
    expect(() => fulfills(counter)(new Plain())).toThrow();
    // @ts-expect-error -- It is a function.
    expect(() => fulfills(counter)(() => new Plain())).toThrow();
    // @ts-expect-error -- It is a class.
    expect(() => fulfills(Plain)).toThrow('@fulfills');
  });
});
