import { contract, invariant } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { printedSequence, rejectionOf, verdictOf } from './outcome';
import { never } from './schedules';

const ASSERT = "const assert = process.getBuiltinModule('node:assert');";
const single = { seed: 1, runs: 1, maxCalls: 1 };

const fail = (message: string) => () => {
  throw new RangeError(message);
};

function readerOf(body: () => unknown) {
  class Reader {
    @contract({ throws: [RangeError] })
    read() {
      return body();
    }
  }
  return Reader;
}

describe('one call', () => {
  test.each<[string, () => unknown, () => unknown, string, string]>([
    [
      'another value',
      () => 1,
      () => 2,
      'returned 1, but the model returned 2',
      'assert.deepStrictEqual(reader.read(), 2);',
    ],
    [
      'an error instead of a value',
      fail('empty'),
      () => undefined,
      'threw RangeError: empty, but the model returned undefined',
      'assert.deepStrictEqual(reader.read(), undefined);',
    ],
    [
      'a value instead of an error',
      () => undefined,
      fail('empty'),
      'returned undefined, but the model threw RangeError: empty',
      'await assert.rejects(async () => reader.read());',
    ],
    [
      'a deeply nested value',
      () => ({ a: { b: { c: { d: { e: 'x' } } } } }),
      () => 0,
      `returned { a: { b: { c: { d: { e: 'x' } } } } }, but the model returned 0`,
      'assert.deepStrictEqual(reader.read(), 0);',
    ],
  ])('a difference from the model is reported: %s', async (_, real, read, text, code) => {
    const Reader = readerOf(real);
    const failure = await rejectionOf(checkContracts(Reader, { ...single, model: () => ({ read }) }));
    expect(verdictOf(failure)?.replace(/\s+/g, ' ')).toBe(`Reader.read ${text}.`);
    expect(printedSequence(failure)).toBe([ASSERT, 'const reader = new Reader();', code].join('\n'));
  });

  test('a declared error agrees with any error of the model', async () => {
    const model = () => ({ read: fail('other') });
    await expect(checkContracts(readerOf(fail('empty')), { ...single, model })).resolves.toBeUndefined();
  });

  test('a model that never answers disagrees', async () => {
    const model = () => ({ read: never });
    const failure = await rejectionOf(
      checkContracts(
        readerOf(() => 1),
        { ...single, model, timeoutMs: 2 },
      ),
    );
    expect(verdictOf(failure)).toBe('Reader.read returned 1, but the model did not settle.');
  });

  test('a slow model has all of timeoutMs', async () => {
    const model = () => ({ read: () => new Promise((resolve) => setTimeout(resolve, 27, 1)) });
    await expect(
      checkContracts(
        readerOf(() => 1),
        { ...single, model },
      ),
    ).resolves.toBeUndefined();
  });
});

describe('generators', () => {
  class Naturals {
    @contract({ requires: () => true })
    *values() {
      for (let value = 0; ; value++) yield value;
    }
  }
  const upTo = (length: number) => () => ({ values: () => Array.from({ length }, (_, index) => index) });

  test.each([100, 101])('the first 100 values are compared, so a model with %i agrees', async (length) => {
    await expect(checkContracts(Naturals, { ...single, model: upTo(length) })).resolves.toBeUndefined();
  });

  test('a model with 99 values disagrees', async () => {
    const failure = await rejectionOf(checkContracts(Naturals, { ...single, model: upTo(99) }));
    expect(failure.code).toBe('CHECK_FAILED');
  });

  test('the values of both are shown', async () => {
    class Letters {
      @contract({ requires: () => true })
      *values() {
        yield* ['a', 'b'];
      }
    }
    const failure = await rejectionOf(checkContracts(Letters, { ...single, model: () => ({ values: () => ['a'] }) }));
    expect(verdictOf(failure)).toBe("Letters.values returned [ 'a', 'b' ], but the model returned [ 'a' ].");
  });
});

describe('building the model', () => {
  const Reader = readerOf(() => 1);

  test('an error of the factory is a usage error with that cause', async () => {
    const failure = await rejectionOf(checkContracts(Reader, { ...single, model: fail('no twin') }));
    expect([failure.name, failure.message, failure.cause]).toEqual([
      'ContractUsageError',
      'checkContracts(Reader): model threw RangeError: no twin',
      new RangeError('no twin'),
    ]);
  });

  test.each([null, undefined, 3])('%p is no model', async (twin) => {
    const failure = await rejectionOf(checkContracts(Reader, { ...single, model: () => twin as never }));
    expect(failure.message).toBe(
      `checkContracts(Reader): model must return an object with methods of the class, not ${twin}.`,
    );
  });

  test('one model serves a whole sequence, and gets each call once', async () => {
    const real = jest.fn(() => 1);
    const read = jest.fn(() => 1);
    await checkContracts(readerOf(real), { seed: 1, runs: 3, maxCalls: 6, model: () => ({ read }) });
    expect(real.mock.calls.length).toBeGreaterThan(3);
    expect(read).toHaveBeenCalledTimes(real.mock.calls.length);
  });

  test('the model gets the arguments of the constructor and of each call, unless they were refused', async () => {
    @contract({ requires: ({ args }) => args[0] % 2 === 0 })
    class Total {
      constructor(public total: number) {}

      @contract({ requires: ({ input }) => input % 2 === 0 })
      add(amount: number) {
        return (this.total += amount);
      }
    }
    const given: number[] = [];
    const model = (total: number) => {
      given.push(total);
      return { add: (amount: number) => (given.push(amount), (total += amount)) };
    };
    const digit = z.int().min(1).max(9);
    await checkContracts(Total, { seed: 1, runs: 8, maxCalls: 4, create: [digit], args: { add: [digit] }, model });
    expect(given.length).toBeGreaterThan(2);
    expect(given.filter((value) => value % 2 !== 0)).toEqual([]);
  });
});

describe('several calls', () => {
  test('calls that did not overlap must agree in the order in which they were made', async () => {
    @invariant(() => true)
    class Switch {
      on() {}
      isOn() {
        return false;
      }
    }
    const model = () => {
      let isOn = false;
      return { on: () => void (isOn = true), isOn: () => isOn };
    };
    const failure = await rejectionOf(checkContracts(Switch, { seed: 7, runs: 1, maxCalls: 2, model }));
    expect(printedSequence(failure).split('\n').slice(2)).toEqual([
      'subject.on();',
      'assert.deepStrictEqual(subject.isOn(), true);',
    ]);
  });

  test('a difference that does not repeat is printed up to the call that showed it', async () => {
    let calls = 0;
    const Reader = readerOf(() => (++calls === 2 ? 'glitch' : 'fine'));
    const model = () => ({ read: () => 'fine' });
    const failure = await rejectionOf(checkContracts(Reader, { seed: 1, runs: 1, maxCalls: 6, model }));
    expect(calls).toBeGreaterThan(4);
    expect(printedSequence(failure).split('\n').slice(2)).toEqual([
      'reader.read();',
      "assert.deepStrictEqual(reader.read(), 'fine');",
    ]);
  });

  test('a call that throws by itself cannot be left out of the comparison', async () => {
    class Till {
      @contract({ requires: () => true, throws: [RangeError] })
      pay() {
        throw new RangeError('declined');
      }
    }
    const failure = await rejectionOf(checkContracts(Till, { ...single, model: () => ({ pay() {} }) }));
    expect(verdictOf(failure)).toBe('Till.pay threw RangeError: declined, but the model returned undefined.');
  });
});
