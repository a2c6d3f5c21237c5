import { expectTypeOf } from 'expect-type';
import { contract } from 'proviso';

// The compiler makes these checks, in both decorator modes. Running them shows that the classes are also accepted.

it('types the record of a method', () => {
  class Account {
    balance = 0;

    @contract({
      requires: [
        (call) => {
          expectTypeOf(call.self).toEqualTypeOf<Account>();
          expectTypeOf(call.args).toEqualTypeOf<readonly [amount: number, note?: string]>();
          expectTypeOf(call.input).toEqualTypeOf<number>();
          expectTypeOf<keyof typeof call>().toEqualTypeOf<'self' | 'args' | 'input'>();
          return true;
        },
        { labelled: ({ input }) => !!expectTypeOf(input).toEqualTypeOf<number>() },
      ],
      invariants: ({ self }) => !!expectTypeOf(self).toEqualTypeOf<Account>(),
      old: ({ self }) => ({ balance: self.balance }),
      ensures: ({ self, input, result, old }) => {
        expectTypeOf(self).toEqualTypeOf<Account>();
        expectTypeOf(input).toEqualTypeOf<number>();
        expectTypeOf(result).toEqualTypeOf<string | undefined>();
        expectTypeOf(old).toEqualTypeOf<{ balance: number }>();
        return true;
      },
    })
    pay(amount: number, note?: string): string | undefined {
      this.balance -= amount;
      return note;
    }
  }
  expect(new Account().pay(1, 'rent')).toBe('rent');
});

it('types what is absent as undefined, and what is open as it is declared', () => {
  class Shapes {
    @contract({
      ensures: ({ input, old, result }) => {
        expectTypeOf(input).toEqualTypeOf<undefined>();
        expectTypeOf(old).toEqualTypeOf<undefined>();
        expectTypeOf(result).toEqualTypeOf<void>();
        return true;
      },
    })
    none(): void {}

    @contract({ requires: ({ input }) => !!expectTypeOf(input).toEqualTypeOf<number | undefined>() })
    optional(_n?: number): void {}

    @contract({ requires: ({ args }) => !!expectTypeOf(args).toEqualTypeOf<readonly string[]>() })
    rest(..._names: string[]): void {}

    @contract({ requires: ({ args }) => !!expectTypeOf(args).toEqualTypeOf<readonly unknown[]>() })
    anything(..._values: unknown[]): void {}

    @contract({ ensures: ({ result }) => !!expectTypeOf(result).toEqualTypeOf<number[]>() })
    private list(): number[] {
      return [];
    }
  }
  expect(new Shapes().none()).toBeUndefined();
});

it('types the resolved and the yielded value', async () => {
  class Feed {
    @contract({
      old: async () => 1,
      ensures: ({ result, old }) => {
        expectTypeOf(result).toEqualTypeOf<string | null>();
        expectTypeOf(old).toEqualTypeOf<number>();
        return true;
      },
    })
    async load(): Promise<string | null> {
      return 'a';
    }

    @contract({ ensures: ({ result }) => !!expectTypeOf(result).toEqualTypeOf<boolean | string>() })
    cached(): boolean | Promise<string> {
      return true;
    }

    @contract({ ensures: ({ result }) => !!expectTypeOf(result).toEqualTypeOf<number>() })
    *pages(): Generator<number, string> {
      yield 1;
      return 'end';
    }

    @contract({ ensures: ({ result }) => !!expectTypeOf(result).toEqualTypeOf<number>() })
    async *stream(): AsyncGenerator<number> {
      yield 1;
    }
  }
  await expect(new Feed().load()).resolves.toBe('a');
});

it('types statics, accessors and constructors', () => {
  @contract({
    requires: ({ self, args }) => {
      expectTypeOf(self).toEqualTypeOf<undefined>();
      expectTypeOf(args).toEqualTypeOf<readonly [level: number]>();
      return true;
    },
    ensures: ({ self }) => !!expectTypeOf(self).toEqualTypeOf<Tank>(),
  })
  class Tank {
    static most = 9;

    constructor(public level: number) {}

    @contract({ requires: ({ self }) => !!expectTypeOf(self.most).toEqualTypeOf<number>() })
    static full(): Tank {
      return new Tank(this.most);
    }

    @contract({ ensures: ({ result }) => !!expectTypeOf(result).toEqualTypeOf<boolean>() })
    get isEmpty(): boolean {
      return this.level === 0;
    }

    @contract({ requires: ({ input }) => !!expectTypeOf(input).toEqualTypeOf<number | null>() })
    set target(level: number | null) {
      this.level = level ?? 0;
    }
  }
  expectTypeOf(Tank).constructorParameters.toEqualTypeOf<[level: number]>();
  expect(Tank.full().isEmpty).toBe(false);
});
