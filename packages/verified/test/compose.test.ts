import { expectTypeOf } from 'expect-type';
import fc from 'fast-check';
import { ContractError, ContractUsageError } from 'proviso';
import { all, createVerified, flatMap, isValid, map, match, type Verified } from 'proviso/verified';
import { z } from 'zod';

const positive = createVerified({ 'is positive': (n: number) => n > 0 });
const even = createVerified({ 'is even': (n: number) => n % 2 === 0 });
const numeric = createVerified(z.string().regex(/^\d+$/, 'is numeric').transform(Number));
const advice = 'Get one from createVerified, attempt or a refined type, and await it if it is a promise.';

describe('success', () => {
  test('map applies the function, given first or last', () => {
    expect(map((n: number) => n * 2)(positive(2))).toEqual({ valid: true, value: 4 });
    expect(map(positive(2), (n) => n * 2)).toEqual({ valid: true, value: 4 });
  });

  test('flatMap continues with the next check', () => {
    expect(flatMap(even)(numeric('4'))).toEqual({ valid: true, value: 4 });
    expect(flatMap(numeric('3'), even)).toMatchObject({ valid: false, input: 3, reason: 'is even' });
  });

  test('match takes the case that applies', () => {
    const show = match({ valid: (n: number) => `got ${n}`, invalid: ({ reason }) => reason });
    expect([1, 0].map(positive).map(show)).toEqual(['got 1', 'is positive']);
    expect(match(positive(-3), { valid: () => 0, invalid: ({ input }) => input })).toBe(-3);
  });

  test('all keeps the shape it was given', () => {
    expect(all([positive(1), numeric('2')])).toEqual({ valid: true, value: [1, 2] });
    expect(all({ a: positive(1), b: numeric('2') })).toEqual({ valid: true, value: { a: 1, b: 2 } });
    expect(all([])).toEqual({ valid: true, value: [] });
  });

  test('all keeps a part named __proto__ as a part', () => {
    const joined = all({ ['__proto__']: positive(1) });
    expect(joined.valid && Object.entries(joined.value)).toEqual([['__proto__', 1]]);
  });

  test('a composition is valid exactly when every check is', () => {
    const agrees = fc.property(fc.array(fc.integer({ min: -2, max: 8 }), { maxLength: 3 }), (numbers) => {
      const joined = all(numbers.map(positive).map(flatMap(even)));
      const refused = numbers.flatMap((n, index) => (n > 0 && n % 2 === 0 ? [] : [index]));
      if (refused.length === 0) expect(joined).toEqual({ valid: true, value: numbers });
      else expect(joined).toMatchObject({ valid: false, issues: refused.map((index) => ({ path: [index] })) });
    });
    fc.assert(agrees, { seed: 1 });
  });
});

describe('refusal', () => {
  test('an Invalid passes through, and the function is not called', () => {
    const invalid = positive(0);
    const fn = jest.fn(even);
    expect(map(invalid, fn)).toBe(invalid);
    expect(flatMap(invalid, fn)).toBe(invalid);
    expect(fn).not.toHaveBeenCalled();
  });

  test('all reports every part that failed, under its path', () => {
    const error = new ContractError('is sold out', { code: 'SOLD_OUT' });
    const stocked = createVerified((_: string) => error);
    expect(all({ id: numeric('7'), sizes: all([even(2), even(3)]), item: stocked('hat') })).toEqual({
      valid: false,
      input: { id: 7, sizes: [2, 3], item: 'hat' },
      reason: 'sizes.1: is even; item: is sold out',
      issues: [
        { path: ['sizes', 1], message: 'is even' },
        { path: ['item'], message: 'is sold out' },
      ],
      error,
    });
  });

  test('an error of the mapped function is thrown', () => {
    expect(() => map(positive(1), () => BigInt(0.5))).toThrow(RangeError);
  });
});

describe('misuse', () => {
  test.each([
    [() => map(positive(1) as never), 'The last argument of map must be a function, but is an object.'],
    [() => flatMap(positive(0), null as never), 'The last argument of flatMap must be a function, but is null.'],
    [
      () => flatMap(positive(1), (n) => n as never),
      `The result of flatMap's function must be a Verified, but is a number. ${advice}`,
    ],
    [
      () => match(positive(1), { valid: String } as never),
      'The case "invalid" of match must be a function, but is undefined.',
    ],
    [
      () => isValid(Promise.resolve(positive(1)) as never),
      `The argument of isValid must be a Verified, but is a promise. ${advice}`,
    ],
    [() => all([positive(1), 2] as never), `The part 1 given to all must be a Verified, but is a number. ${advice}`],
    [() => all(new Array(1)), `The part 0 given to all must be a Verified, but is undefined. ${advice}`],
    [
      () => all(positive(1) as never),
      'all needs an array or a plain object of Verified values, but got a single Verified.',
    ],
    [
      () => all(new Set([positive(0)]) as never),
      'all needs an array or a plain object of Verified values, but got an object.',
    ],
    [
      () => all({ [Symbol('hidden')]: positive(0) }),
      'A part given to all is named by a symbol, which no path can hold. Use a string.',
    ],
  ])('%s', (misuse, message) => {
    expect(misuse).toThrow(new ContractUsageError(message));
  });
});

describe('types', () => {
  test('carry the value and the refused input along', () => {
    expectTypeOf(map((n: number) => `${n}`)(positive(1))).toEqualTypeOf<Verified<string, number>>();
    expectTypeOf(map(positive(1), (n) => n > 1)).toEqualTypeOf<Verified<boolean, number>>();
    expectTypeOf(flatMap(numeric('1'), even)).toEqualTypeOf<Verified<number, string | number>>();
    expectTypeOf(flatMap(even)(numeric('1'))).toEqualTypeOf<Verified<number, string | number>>();
    expectTypeOf(match(positive(1), { valid: (n) => n, invalid: () => null })).toEqualTypeOf<number | null>();
    expectTypeOf(all([positive(1), map(even(2), String)])).toEqualTypeOf<Verified<[number, string]>>();
    expectTypeOf(all([1, 2].map(positive))).toEqualTypeOf<Verified<number[]>>();
    expectTypeOf(all({ n: positive(1) })).toEqualTypeOf<Verified<{ n: number }>>();
  });

  test('what must not compile', () => {
    void (() => [
      // @ts-expect-error a value that was never verified
      map((n: number) => n)(5),
      // @ts-expect-error a function of another type
      map((text: string) => text)(positive(1)),
      // @ts-expect-error a plain result
      flatMap(positive(1), (n) => n + 1),
      // @ts-expect-error a missing case
      match(positive(1), { valid: String }),
      // @ts-expect-error a plain part
      all([positive(1), 2]),
    ]);
  });
});
