import { contract, guard, invariant, precondition, withContract } from 'proviso';
import { violation } from 'proviso/extend';
import { follows, protocol } from 'proviso/protocol';
import { checkContracts } from 'proviso/testing';
import { refined } from 'proviso/verified';
import { z } from 'zod';
import { messageOf, printedSequence, rejectionOf } from './outcome';

const options = { seed: 1, runs: 30 };
const Digit = z.int().min(0).max(9);
const Small = refined('Small', z.int().max(4));

const doorSteps = protocol({ initial: 'closed', states: { closed: { open: 'open' }, open: { close: 'closed' } } });

@follows(doorSteps)
class Door {
  open() {}
  close() {}
}

const sequenceOf = async (check: Promise<void>) => printedSequence(await rejectionOf(check));

describe('success', () => {
  test("a refined type in requires is the call's own precondition, and gives its arguments", async () => {
    const seen = new Set<number>();
    const note = withContract((n: number) => seen.add(n), { requires: refined('Digit', Digit) });
    await checkContracts(note, { seed: 1, runs: 200 });
    expect([...seen].sort()).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);

    const small = withContract((n: number) => Small(n), { requires: Small });
    await expect(checkContracts(small, { ...options, args: [Digit] })).resolves.toBeUndefined();
  });

  test('precondition() is skipped in a condition of requires, a constructor, and a method without a contract', async () => {
    const isSmall = (n: number) => (precondition(n < 5, 'is small'), true);
    @invariant((self) => self.size < 5)
    class Box {
      constructor(public size: number) {
        isSmall(size);
      }
      @contract({ requires: [Digit, ({ input }) => isSmall(input)] })
      resize(size: number) {
        this.size = size;
      }
      refit(size: number) {
        isSmall(size);
        this.size = size;
      }
      static of(size: number) {
        isSmall(size);
        return new Box(size);
      }
    }
    const check = checkContracts(Box, { ...options, create: [Digit], args: { refit: [Digit], of: [Digit] } });
    await expect(check).resolves.toBeUndefined();
  });

  test('a service that repeats the rule of the object that it calls', async () => {
    class Porter {
      readonly door = new Door();
      @contract({ requires: guard(({ self }) => doorSteps.stateOf(self.door) === 'closed') })
      admit() {
        this.door.open();
      }
    }
    await expect(checkContracts(Porter, options)).resolves.toBeUndefined();
  });
});

describe('violation', () => {
  test('a refined type that refuses what the body made of an accepted input', async () => {
    const Quantity = refined('Quantity', z.int().min(1).max(100));
    class Line {
      quantity = Quantity(1);
      @contract({ requires: z.int().min(1).max(100) })
      add(n: number) {
        this.quantity = Quantity(this.quantity + n);
      }
    }
    const failure = await rejectionOf(checkContracts(Line, options));

    expect(failure.code).toBe('CHECK_FAILED');
    expect(printedSequence(failure)).toBe('const line = new Line();\nline.add(100);');
    expect(failure.cause).toMatchObject({ contractName: 'Quantity', blame: 'caller' });
  });

  const refusers: Record<string, (n: number) => unknown> = {
    'a refined type': (n) => Small(n),
    begin: (n) => doorSteps.begin(new Door(), n < 5 ? 'closed' : 'open'),
    'a handle that is used up': (n) => {
      const closed = doorSteps.begin(new Door());
      return n < 5 || [closed.open(), closed.open()];
    },
    "violation(), under the member's own name": (n) => {
      if (n >= 5) throw violation({ contractName: 'run', label: 'is small' });
    },
  };

  describe.each(Object.entries(refusers))('%s', (_name, refuse) => {
    const passing = (n: number) => (refuse(n), true);

    test.each([
      ['the body', refuse, {}],
      ['an async body', async (n: number) => refuse(await Promise.resolve(n)), {}],
      ['a condition of requires', Math.abs, { requires: ({ input }: { input: number }) => passing(input) }],
      ['ensures', Math.abs, { ensures: ({ input }: { input: number }) => passing(input) }],
    ])('in %s', async (_place, body: (n: number) => unknown, clauses) => {
      const run = withContract(body, { name: 'run', throws: Error, ...clauses });
      expect(await sequenceOf(checkContracts(run, { ...options, args: [Digit] }))).toMatch(/^(await )?run\(5\);$/);
    });

    test('in a constructor, and in a method without a contract', async () => {
      @invariant(() => true)
      class Box {
        constructor(size: number) {
          refuse(size);
        }
        static fits(size: number) {
          refuse(size);
        }
      }
      expect(await sequenceOf(checkContracts(Box, { ...options, create: [Digit] }))).toBe('new Box(5);');
      expect(await sequenceOf(checkContracts(Box, { ...options, create: [() => 0], args: { fits: [Digit] } }))).toBe(
        'const box = new Box(0);\nBox.fits(5);',
      );
    });
  });

  test('a refined type in a call that only one of two alternatives let in', async () => {
    class Shelf {
      @contract({ requires: [Digit, ({ input }) => input < 5] })
      put(_n: number) {}
    }
    class WideShelf extends Shelf {
      @contract({ requires: ({ input }) => input > 6 })
      override put(n: number) {
        Small(n);
      }
    }
    expect(await sequenceOf(checkContracts(WideShelf, options))).toMatch(/\nwideShelf\.put\(7\);$/);
  });

  test('precondition() in a postcondition', async () => {
    const run = withContract((n: number) => n, {
      name: 'run',
      requires: Digit,
      ensures: ({ result }) => (precondition(result < 5, 'is small'), true),
    });
    expect(await sequenceOf(checkContracts(run, options))).toBe('run(5);');
  });

  test('a static factory without a contract is called once args names it', async () => {
    @invariant((self) => self.cents >= 0)
    class Money {
      constructor(readonly cents: number) {}
      static of(cents: number) {
        return new Money(cents);
      }
    }
    await checkContracts(Money, { ...options, create: [Digit] });
    expect(await sequenceOf(checkContracts(Money, { ...options, create: [Digit], args: { of: [z.int()] } }))).toBe(
      'const money = new Money(0);\nMoney.of(-1);',
    );
  });

  test('a create function that is refused', async () => {
    const create = () => (Small(5), new Door());
    expect((await messageOf(checkContracts(Door, { create }))).split('\n').at(-2)).toBe(
      'create made a call that was refused. It has to build an object every time.',
    );
  });
});

describe('misuse', () => {
  test('a refined type made from a predicate gives no arguments', async () => {
    const run = withContract((n: number) => n, { name: 'run', requires: refined('Even', (n: number) => n % 2 === 0) });
    expect(await messageOf(checkContracts(run))).toBe(
      'checkContracts(run): cannot make parameter n of run: its schema (proviso) does not describe its values. ' +
        'Pass { args: [source] }, where source is a schema, a fast-check arbitrary, or a function that makes the value.',
    );
  });
});
