import fc from 'fast-check';
import { contract, invariant, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { paste, printedSequence, rejectionOf } from './outcome';

const seed = 1;

/** The printed code, once it has been seen to throw what the check saw. */
async function reproduced(check: Promise<void>, names: Record<string, unknown>) {
  const failure = await rejectionOf(check);
  expect((await paste(failure, names)).message).toBe((failure.cause as Error).message);
  return printedSequence(failure).split('\n');
}

test('any data comes back equal', async () => {
  const data = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
    stringUnit: 'binary',
  });
  const awkward = [
    JSON.parse('{"__proto__":{"a-b":1}}'),
    'it\'s "\\\n\u2028\0 $& \ud800',
    -0,
    Buffer.from('ab'),
    /a\/b/giu,
  ];
  for (const value of [...awkward, ...fc.sample(data, { seed, numRuns: 60 })]) {
    let received: unknown;
    const refuse = withContract((given: unknown) => void (received = given), { name: 'refuse', ensures: () => false });
    await reproduced(checkContracts(refuse, { args: [fc.constant(value)], seed }), { refuse });
    expect(received).toEqual(value);
  }
});

test('an argument that the body changes is printed as it was passed', async () => {
  const consume = withContract(
    (job: { steps: number[]; due: Date }) => (job.due.setTime(0), job.steps.splice(0).length),
    {
      name: 'consume',
      ensures: ({ result }) => result < 2,
    },
  );
  const job = fc.record({ steps: fc.array(fc.nat()), due: fc.constant(new Date('2030-01-01')) });

  expect(await reproduced(checkContracts(consume, { args: [job], seed }), { consume })).toEqual([
    "consume({ steps: [0, 0], due: new Date('2030-01-01T00:00:00.000Z') });",
  ]);
});

test('a call that has to throw on the way is wrapped in try', async () => {
  class Door {
    locked = false;
    @contract({ throws: RangeError })
    force() {
      this.locked = true;
      throw new RangeError('too strong');
    }
    @contract({ ensures: ({ result }) => result })
    open() {
      return !this.locked;
    }
  }
  expect(await reproduced(checkContracts(Door, { seed }), { Door })).toEqual([
    'const door = new Door();',
    'try { door.force(); } catch {}',
    'door.open();',
  ]);
});

test('setters, getters, odd keys, and a class named like a keyword', async () => {
  class Switch {
    value = 0;
    @contract({ requires: z.int().min(0) })
    set 'dim level'(level: number) {
      this.value = level;
    }
    @contract({ ensures: ({ result }) => result < 3 })
    get level() {
      return this.value;
    }
  }
  expect(await reproduced(checkContracts(Switch, { seed }), { Switch })).toEqual([
    'const subject = new Switch();',
    "subject['dim level'] = 3;",
    'subject.level;',
  ]);
});

test('static methods need no object', async () => {
  class Rates {
    private constructor(readonly table: Map<string, number>) {}
    @contract({ requires: z.int().min(0), ensures: ({ result }) => Number.isFinite(result) })
    static invert(rate: number) {
      return 1 / rate;
    }
  }
  expect(await reproduced(checkContracts(Rates, { seed }), { Rates })).toEqual(['Rates.invert(0);']);
});

test('an endless generator is left after a while', async () => {
  @invariant(() => true)
  class Feed {
    read = 0;
    async *items() {
      for (;;) yield this.read++;
    }
    @contract({ ensures: ({ self }) => self.read === 0 })
    rewind() {}
  }
  expect(await reproduced(checkContracts(Feed, { seed }), { Feed })).toEqual([
    'const feed = new Feed();',
    '{ let taken = 0; for await (const _ of feed.items()) if (++taken === 100) break; }',
    'feed.rewind();',
  ]);
});

test('functions that make values are printed as their source, and instances by their fields', async () => {
  class Money {
    constructor(readonly cents: number) {}
  }
  class Purse {
    static open = async () => new Purse();
    @contract({ ensures: ({ args }) => args[0].cents < args[1].cents })
    swap(_given: Money, _taken: Money) {}
  }
  const check = checkContracts(Purse, {
    create: () => Purse.open(),
    args: { swap: [fc.nat().map((cents) => new Money(cents)), () => new Money(5)] },
    seed,
  });
  expect(await reproduced(check, { Purse, Money })).toEqual([
    'const purse = await Purse.open();',
    'purse.swap(Object.assign(Object.create(Money.prototype), { cents: 5 }), new Money(5));',
  ]);
});

test('an imported name is printed as it was written', async () => {
  const count = withContract((_tool: unknown) => 0, { name: 'count', ensures: () => false });
  const check = checkContracts(count, { args: [() => invariant(() => true)], seed });
  expect(printedSequence(await rejectionOf(check))).toBe('count(invariant(() => true));');
});
