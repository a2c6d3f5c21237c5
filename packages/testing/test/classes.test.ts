import fc from 'fast-check';
import {
  contract,
  ContractError,
  ContractViolationError,
  invariant,
  precondition,
  validates,
  withContract,
} from 'proviso';
import { registerSignal } from 'proviso/extend';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { messageOf, printedSequence, rejectionOf } from './outcome';

const seed = 1;
const runs = 30;

@invariant({ 'is not negative': (self) => self.count >= 0 })
class Counter {
  constructor(public count: number) {}

  @contract({ requires: { 'has enough': ({ self, input }) => input <= self.count } })
  take(amount: number) {
    this.count -= amount;
  }

  drain() {
    this.count--;
  }
}

const counter = { create: [z.int().min(0)], args: { take: [z.int()] }, seed } as const;
const natural = withContract((n: number) => n, { name: 'natural', requires: z.int().min(0) });

describe('success', () => {
  test('refused calls are skipped, and skip leaves a method out', async () => {
    await expect(checkContracts(Counter, { ...counter, skip: ['drain'], runs })).resolves.toBeUndefined();
  });

  test('one seed gives one series of calls, within runs and maxCalls', async () => {
    async function callsFor(seed: number) {
      const calls: number[][] = [];
      class Log {
        private readonly own: number[] = [];
        constructor() {
          calls.push(this.own);
        }
        @contract({ requires: z.int() })
        add(n: number) {
          this.own.push(n);
        }
      }
      await checkContracts(Log, { seed, runs, maxCalls: 3 });
      return calls;
    }
    const calls = await callsFor(7);

    expect(calls).toHaveLength(runs);
    expect(Math.max(...calls.map(({ length }) => length))).toBe(3);
    expect(await callsFor(7)).toEqual(calls);
    expect(await callsFor(8)).not.toEqual(calls);
  });

  test('listed errors, signals, precondition() and a caught refusal are no failures', async () => {
    const seen = new Set<number>();
    class Gate {
      @contract({ requires: z.int().min(0).max(3), throws: RangeError })
      pass(way: number) {
        seen.add(way);
        if (way === 0) throw new RangeError('closed');
        if (way === 1) throw 'redirect';
        precondition(way !== 2, 'is not 2');
        expect(() => natural(-1)).toThrow(ContractViolationError);
      }
    }
    const undo = registerSignal((thrown) => thrown === 'redirect');
    await checkContracts(Gate, { seed, runs }).finally(undo);
    expect(seen).toEqual(new Set([0, 1, 2, 3]));
  });

  test('a function in create or args makes a fresh value each time', async () => {
    class Outbox {
      constructor(readonly sent: string[]) {
        expect(sent).toEqual([]);
      }
      @contract({ ensures: ({ input }) => input.length === 1 })
      send(copies: string[]) {
        this.sent.push('mail');
        copies.push('mail');
      }
    }
    await checkContracts(Outbox, { create: [() => []], args: { send: [() => []] }, seed, runs });
  });

  test("a subclass is built through its parent's constructor and schemas", async () => {
    @contract({ requires: [z.int(), ({ input }) => input % 2 === 0] })
    class Even {
      constructor(readonly value: number) {}
    }
    @invariant((self) => self.value % 2 === 0)
    class Child extends Even {}
    await expect(checkContracts(Child, { seed, runs })).resolves.toBeUndefined();
  });

  test('declared types give the arguments where the compiler records them', async () => {
    const seen = new Set<string>();
    class Form {
      @contract({ ensures: () => true })
      fill(age: number, name: string, agrees: boolean, id: bigint, born: Date) {
        seen.add([typeof age, typeof name, typeof agrees, typeof id, born instanceof Date].join());
      }
    }
    if (Reflect.hasMetadata('design:paramtypes', Form.prototype, 'fill')) {
      await checkContracts(Form, { seed, runs });
      expect([...seen]).toEqual(['number,string,boolean,bigint,true']);
    } else {
      expect(await messageOf(checkContracts(Form))).toBe(
        'checkContracts(Form): cannot make 5 parameters:\n\n' +
          ['age', 'name', 'agrees', 'id', 'born']
            .map((name) => `  parameter ${name} of Form.fill: it has no schema.\n`)
            .join('') +
          '  Pass { args: { fill: [source, source, source, source, source] } }.\n\n' +
          'Each source is a schema, a fast-check arbitrary, or a function that makes the value. ' +
          'A list may end before an optional parameter.',
      );
    }
  });
});

describe('violation', () => {
  test('the message has the calls, the violation and the seed', async () => {
    const failure = await rejectionOf(checkContracts(Counter, counter));

    expect(failure.message).toBe(
      'checkContracts(Counter) found a failure:\n\n' +
        '  const counter = new Counter(0);\n  counter.drain();\n\n' +
        'ContractViolationError: Invariant of Counter broken by drain: is not negative\n' +
        '  (self) => self.count >= 0\n  count = -1\n\n' +
        'Repeat this check with { seed: 1 }.',
    );
    expect(failure).toBeInstanceOf(ContractError);
    expect(failure.cause).toBeInstanceOf(ContractViolationError);
    expect(failure.details).toEqual({ seed, sequence: printedSequence(failure) });
  });

  test('the seed of an unseeded check repeats it', async () => {
    const failure = await rejectionOf(checkContracts(Counter, { ...counter, seed: undefined }));
    expect(await messageOf(checkContracts(Counter, { ...counter, seed: failure.details?.seed as number }))).toBe(
      failure.message,
    );
  });

  test('a constructor that lets a broken object out', async () => {
    const failure = await rejectionOf(checkContracts(Counter, { ...counter, create: [z.int()], skip: ['drain'] }));
    expect(printedSequence(failure)).toBe('new Counter(-1);');
  });

  test("a nested call's refusal, by a guard too, is not the call's own", async () => {
    class Desk {
      @contract({ requires: z.int(), throws: Error })
      forward(n: number) {
        natural(n);
      }
    }
    const failure = await rejectionOf(checkContracts(Desk, { seed }));

    expect(printedSequence(failure)).toBe('const desk = new Desk();\ndesk.forward(-1);');
    expect(failure.message.split('\n\n').at(-1)).toBe(
      'Desk.forward made a call that was refused. Only a refusal by its own preconditions is skipped.\n' +
        'If its callers are meant to be refused here, add the rule to its requires, as a schema or a guard(). ' +
        'If not, fix the call that it makes.\nRepeat this check with { seed: 1 }.',
    );
  });

  test('nor is the refusal of a recursive call, or of one made by a constructor or a condition', async () => {
    const halve: (n: number) => number = withContract((n: number) => (n < 2 ? n : halve(n / 2)), {
      name: 'halve',
      requires: z.int().min(0),
    });
    const judged = withContract((n: number) => n, {
      name: 'judged',
      requires: [z.int(), ({ input }) => natural(input) >= 0],
    });
    @contract({ requires: z.int() })
    class Box {
      constructor(size: number) {
        natural(size);
      }
    }

    expect(printedSequence(await rejectionOf(checkContracts(halve, { seed })))).toBe('halve(3);');
    expect(printedSequence(await rejectionOf(checkContracts(judged, { seed })))).toBe('judged(-1);');
    expect(printedSequence(await rejectionOf(checkContracts(Box, { seed })))).toBe('new Box(-1);');
  });

  test("nor is a parent's refusal of what a constructor passes to super", async () => {
    @contract({ requires: z.int().min(0) })
    class Shelf {
      constructor(readonly size: number) {}
    }
    @contract({ requires: z.int().min(0) })
    class NarrowShelf extends Shelf {
      constructor(size: number) {
        super(size - 1);
      }
    }
    expect(printedSequence(await rejectionOf(checkContracts(NarrowShelf, { seed })))).toBe('new NarrowShelf(0);');
  });

  test('an error that throws does not list', async () => {
    const repeat = withContract((times: number) => 'a'.repeat(times), { name: 'repeat', requires: z.int().max(9) });
    expect(await messageOf(checkContracts(repeat, { seed }))).toBe(
      'checkContracts(repeat) found a failure:\n\n  repeat(-1);\n\nRangeError: Invalid count value: -1\n\n' +
        'If repeat is meant to throw this, list it in throws. If the call is wrong, refuse it in requires.\n' +
        'Repeat this check with { seed: 1 }.',
    );
  });

  test('a condition that crashes is not excused by throws', async () => {
    const first = withContract((names: string[]) => names[0], {
      name: 'first',
      requires: [z.array(z.string()), ({ input }) => input[0]!.length >= 0],
      throws: TypeError,
    });
    expect(printedSequence(await rejectionOf(checkContracts(first, { seed })))).toBe('first([]);');
  });

  test('a broken postcondition that the body catches', async () => {
    const negate = withContract((n: number) => -n, { name: 'negate', ensures: ({ result }) => result >= 0 });
    const quiet = withContract(
      async (n: number) =>
        Promise.resolve(n)
          .then(negate)
          .catch(() => 0),
      { name: 'quiet', requires: z.int() },
    );
    const failure = await rejectionOf(checkContracts(quiet, { seed }));

    expect(printedSequence(failure)).toBe('await quiet(1);');
    expect(failure.message.split('\n').at(-2)).toBe('quiet caught this violation, so the sequence does not throw it.');
  });

  test('a failure that does not repeat is still reported', async () => {
    let calls = 0;
    const flaky = withContract(() => ++calls, { name: 'flaky', ensures: ({ result }) => result !== 3 });
    expect((await messageOf(checkContracts(flaky, { seed }))).split('\n').at(-2)).toBe(
      'The sequence did not fail a second time: it depends on chance, the clock, or state outside the object.',
    );
  });

  test('a method without a contract is called if args names it', async () => {
    class Pile {
      height = 0;
      add() {
        this.height++;
      }
      @contract({ ensures: ({ result }) => result < 2 })
      measure() {
        return this.height;
      }
    }
    const failure = await rejectionOf(checkContracts(Pile, { args: { add: [] }, seed }));
    expect(printedSequence(failure)).toBe('const pile = new Pile();\npile.add();\npile.add();\npile.measure();');
  });

  test("an arbitrary's values are shrunk, and never replaced by others", async () => {
    const seen = new Set<number>();
    const small = withContract((a: number, b: number) => seen.add(b) && a + b, {
      name: 'small',
      requires: validates(z.int().min(0).max(0)),
      ensures: ({ result }) => result < 700,
    });
    const failure = await rejectionOf(
      checkContracts(small, { args: [undefined, fc.integer({ min: 500, max: 900 })], seed }),
    );

    expect(printedSequence(failure)).toBe('small(0, 700);');
    expect([...seen].filter((b) => b < 500 || b > 900)).toEqual([]);
  });

  test('checks that overlap keep their failures apart', async () => {
    const outcomes = await Promise.allSettled([
      checkContracts(Counter, counter),
      checkContracts(Counter, { ...counter, skip: ['drain'], runs }),
    ]);
    expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  });
});
