import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { configure, ContractError, ContractUsageError, precondition } from 'proviso';
import { createVerified, isValid, map, type Valid, type Verified } from 'proviso/verified';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';

const verify = createVerified((n: number) => n >= 1 && n <= 100);

afterEach(() => configure({ mode: 'enforce' }));

describe('success', () => {
  test('a Valid holds the very value that passed', () => {
    const list = [1];
    const verified = createVerified((items: number[]) => items.length > 0)(list);
    expect(verified.valid && verified.value).toBe(list);
  });

  test.each([undefined, null, 0, '', false])('%p can be valid', (value) => {
    expect({ ...createVerified((_: unknown) => true)(value) }).toStrictEqual({ valid: true, value });
  });

  test('a schema gives the parsed value', () => {
    expect(createVerified(z.string().trim())(' a ')).toEqual({ valid: true, value: 'a' });
  });

  test('the index that Array.map passes does not reach the predicate', () => {
    const predicate = jest.fn((n: number) => n > 0);
    expect([5, -1].map(createVerified(predicate)).filter(isValid)).toEqual([{ valid: true, value: 5 }]);
    expect(predicate.mock.calls).toEqual([[5], [-1]]);
  });
});

describe('refusal', () => {
  test('a bare predicate explains itself by its source', () => {
    const reason = 'must satisfy (n) => n >= 1 && n <= 100';
    expect({ ...verify(101) }).toStrictEqual({
      valid: false,
      input: 101,
      reason,
      issues: [{ path: [], message: reason }],
      error: undefined,
    });
  });

  test('a built-in predicate goes by its name', () => {
    expect(createVerified(Number.isInteger)(1.5)).toMatchObject({ reason: 'must satisfy isInteger' });
  });

  test('the first label that fails is the reason, and later predicates do not run', () => {
    const later = jest.fn(() => false);
    const verified = createVerified({ 'is whole': Number.isInteger, 'is positive': (n: number) => n > 0, later })(-1);
    expect(verified).toMatchObject({ valid: false, reason: 'is positive' });
    expect(later).not.toHaveBeenCalled();
  });

  const tooLarge = new ContractError('too large', { code: 'TOO_LARGE' });
  const throwing = () => {
    throw tooLarge;
  };
  test.each([
    ['returned', () => tooLarge],
    ['thrown', throwing],
  ])('a ContractError that is %s gives its own message', (_, predicate) => {
    expect(createVerified<number>({ label: predicate })(1)).toMatchObject({ reason: 'too large', error: tooLarge });
  });

  test.each([
    ['Zod 4', z.object({ ages: z.array(z.number().min(0, 'too low')) })],
    ['Zod 3', z3.object({ ages: z3.array(z3.number().min(0, 'too low')) })],
    ['Valibot', v.object({ ages: v.array(v.pipe(v.number(), v.minValue(0, 'too low'))) })],
    ['ArkType', type({ ages: type('number >= 0').configure({ message: 'too low' }).array() })],
  ])('%s gives plain issues', (_, schema) => {
    expect(createVerified<unknown>(schema)({ ages: [1, -1] })).toMatchObject({
      reason: 'ages.1: too low',
      issues: [{ path: ['ages', 1], message: 'too low' }],
    });
  });

  test('a reason names five issues and counts the rest', () => {
    expect(createVerified(z.array(z.string('no')))([0, 1, 2, 3, 4, 5, 6])).toMatchObject({
      reason: '0: no; 1: no; 2: no; 3: no; 4: no; and 2 more',
    });
  });

  test.each(['report', 'off'] as const)('the mode %s changes nothing', (mode) => {
    configure({ mode });
    expect(verify(0).valid).toBe(false);
  });

  test('neither answer can be changed', () => {
    expect(() => Object.assign(verify(1), { value: 500 })).toThrow(TypeError);
    expect(() => Object.assign(verify(0), { valid: true })).toThrow(TypeError);
  });
});

test('a predicate under a symbol counts like any other', () => {
  const check = createVerified({ 'is positive': (n: number) => n > 0, [Symbol('is small')]: (n: number) => n < 10 });
  expect([check(5).valid, check(50)]).toMatchObject([true, { reason: 'Symbol(is small)' }]);
});

test('the exports of a module serve as labelled predicates', () => {
  const exported = Object.defineProperties(
    { positive: (n: number) => n > 0 },
    { __esModule: { value: true }, [Symbol.toStringTag]: { value: 'Module' } },
  );
  expect([1, 0].map((n) => createVerified(exported)(n).valid)).toEqual([true, false]);
});

test('the reason has the whole of a long path', () => {
  const key = 'k'.repeat(150);
  expect(createVerified(z.record(z.string(), z.int('no')))({ [key]: 'x' })).toMatchObject({ reason: `${key}: no` });
});

describe('misuse', () => {
  test.each([
    [undefined, 'undefined'],
    ['n > 0', 'a string'],
    [{}, 'an empty object'],
    [[() => true], 'an array'],
  ])('%p is no rule', (rule, kind) => {
    expect(() => createVerified(rule as never)).toThrow(
      new ContractUsageError(
        `createVerified needs a predicate, an object of labelled predicates or a schema, but got ${kind}.`,
      ),
    );
  });

  test('a label needs a predicate', () => {
    expect(() => createVerified({ missing: undefined } as never)).toThrow(
      new ContractUsageError('The rule "missing" of createVerified must be a function, but is undefined.'),
    );
    expect(() => createVerified({ number: type('number') } as never)).toThrow(
      new ContractUsageError(
        'The rule "number" of createVerified is a schema. Pass a schema by itself, without a label.',
      ),
    );
  });

  test.each([1, 'yes', undefined, Promise.resolve(true)])('the answer %p is never a pass', (answer) => {
    expect(() => createVerified((_: number) => answer as never)(1)).toThrow(ContractUsageError);
  });

  test('an async schema is never a pass', () => {
    expect(() => createVerified(z.string().refine(async () => true))('a')).toThrow(ContractUsageError);
  });

  test('a bug in a predicate is thrown', () => {
    const bug = new RangeError('bug');
    const broken = createVerified((_: number) => {
      throw bug;
    });
    expect(() => broken(1)).toThrow(bug);
  });

  test('so is a violation or a usage error from a call that the predicate makes', () => {
    const violating = createVerified((n: number) => (precondition(n > 0, 'is positive'), true));
    expect(() => violating(0)).toThrow(expect.objectContaining({ type: 'precondition' }));
    expect(() => createVerified((_: number) => isValid(1 as never))(0)).toThrow(ContractUsageError);
  });

  test.each([
    ['a literal', { valid: true, value: 500 }],
    ['a copy', { ...verify(1), value: 500 }],
  ])('%s is not taken for a Valid', (_, forged) => {
    expect(() => map(String)(forged as never)).toThrow(
      new ContractUsageError(
        'The value given to map must be a Verified, but is an object. ' +
          'Get one from createVerified, attempt or a refined type, and await it if it is a promise.',
      ),
    );
  });
});

test('a Verified from another copy of the package is genuine', () => {
  jest.isolateModules(() => {
    const copy = jest.requireActual<typeof import('proviso/verified')>('proviso/verified');
    expect(copy.isValid).not.toBe(isValid);
    expect([verify(1), verify(0)].map(copy.isValid)).toEqual([true, false]);
  });
});

describe('types', () => {
  test('follow from the rule', () => {
    expectTypeOf(verify).toEqualTypeOf<(input: number) => Verified<number, number>>();
    expectTypeOf(createVerified({ whole: Number.isInteger, small: (n: number) => n < 9 })).toEqualTypeOf(verify);
    expectTypeOf(createVerified(z.string().transform(Number))('1')).toEqualTypeOf<Verified<number, string>>();
    expectTypeOf(createVerified(type('string.numeric.parse'))(true)).toEqualTypeOf<Verified<number, boolean>>();
    expectTypeOf(createVerified((x: unknown) => typeof x === 'string')(1)).toEqualTypeOf<Verified<string>>();
  });

  test('the value is out of reach until Invalid is dealt with', () => {
    const verified = verify(1);
    // @ts-expect-error it may be Invalid
    void verified.value;
    if (isValid(verified)) expectTypeOf(verified.value).toEqualTypeOf<number>();
    else expectTypeOf(verified.input).toEqualTypeOf<number>();
    // @ts-expect-error an Invalid has no value
    if (!verified.valid) void verified.value;
  });

  test('what must not compile', () => {
    void ((genuine: Valid<number>): unknown => [
      // @ts-expect-error a literal
      { valid: true, value: 500 } satisfies Valid<number>,
      // @ts-expect-error a copy
      { ...genuine, value: 500 } satisfies Valid<number>,
      // @ts-expect-error a write
      (genuine.value = 500),
      // @ts-expect-error the predicate takes numbers
      verify('5'),
      // @ts-expect-error a truthy answer
      createVerified((text: string) => text.length),
      // @ts-expect-error an async predicate
      createVerified(async (n: number) => n > 0),
    ]);
  });
});
