import type { Schema } from 'proviso';
import * as v from 'valibot';
import { z } from 'zod';
import { read, refusalOf } from './forms';

const formWith = (a: Schema) => v.object({ a: a as v.GenericSchema });
const given = (form: string, a: Schema) => read(form, formWith(a));
const issuesOf = (form: string, a: Schema) => refusalOf(form, formWith(a)).issues;
const saying = (message: string) => [{ path: ['a'], message }];

const SEVERAL = 'This field takes one value, but got several';
const SEPARATORS = 'Write the number without commas or spaces, and with a point for decimals: 1500 or 1.5';
const NOT_A_DATE = 'Write the date as year-month-day, such as 2030-12-31';
const ONLY_A_TIME = 'This field needs a date, but got only a time of day';

describe('a checkbox', () => {
  const truthy = z.string().transform(Boolean);
  const own = z.string().transform((text) => text === 'ja');
  const codec = (encode: () => unknown) =>
    z.codec(z.string(), z.boolean(), { decode: (text) => text === 'ja', encode: encode as () => string });

  test.each<[string, string, Schema, object]>([
    ['that must be true is false when unticked', '', z.literal(true), { a: false }],
    ['that must be true or null is null when unticked', '', z.literal(true).nullable(), { a: null }],
    ['by truthiness gets the word for yes, and not the hidden no', 'a=false&a=on', truthy, { a: 'on' }],
    ['by truthiness gets a blank', 'a=', truthy, { a: '' }],
    ['by words gets the word for yes, and not any hidden no', 'a=0&a=on', z.stringbool(), { a: 'on' }],
    ['by words gets no blank', 'a=', z.stringbool(), {}],
    ['by a function of your own gets nothing when unticked', '', own.pipe(z.boolean()), {}],
    ['by a function of your own gets the text as typed', 'a=ja', own.pipe(z.coerce.boolean()), { a: 'ja' }],
    ['by a codec gets its word for no', '', codec(() => 'nei'), { a: 'nei' }],
    ['by a codec that has no word for no gets nothing', '', codec(() => 0), {}],
    ['by a codec that cannot encode gets nothing', '', codec(() => JSON.parse('')), {}],
  ])('%s', (_, form, a, expected) => {
    expect(given(form, a)).toStrictEqual(expected);
  });

  test('by a codec that rejects gets nothing, and the rejection is handled', () => {
    const rejection = Promise.reject(new Error('One way only'));
    rejection.catch(() => {});
    const handle = jest.spyOn(rejection, 'catch');
    const oneWay = codec(() => rejection);
    expect(given('', oneWay)).toStrictEqual({});
    expect(handle).toHaveBeenCalledTimes(1);
  });

  test('by words takes no two words that may be a yes', () => {
    expect(issuesOf('a=on&a=maybe', z.stringbool())).toEqual(saying(SEVERAL));
  });

  test('is the only field that takes a hidden no beside its value', () => {
    expect(issuesOf('a=no&a=maybe', z.string())).toEqual(saying(SEVERAL));
  });
});

describe('a number', () => {
  const digitsAndCommas = z.string().regex(/^[\d,]+$/);

  test.each<[string, Schema]>([
    ['a pattern allows them', digitsAndCommas.transform(Number)],
    ['the vendor parses the text', v.pipe(v.string(), v.parseJson(), v.number())],
  ])('has no separators, even where %s', (_, a) => {
    expect(issuesOf('a=1,500', a)).toEqual(saying(SEPARATORS));
  });

  test('on its way to a bigint stays text, and must be whole', () => {
    const a = z.string().transform(BigInt);
    expect(given('a=15', a)).toStrictEqual({ a: '15' });
    expect(issuesOf('a=1.5', a)).toEqual(saying('Enter a whole number in digits only, such as 1500'));
  });

  test('on its way to another type is a number', () => {
    expect(given('a=5', z.number().transform(Boolean))).toStrictEqual({ a: 5 });
  });

  test('that a function of your own makes may come from several values', () => {
    const count = z.preprocess((values) => (values as string[]).length, z.number());
    expect(given('a=x&a=y', count)).toStrictEqual({ a: ['x', 'y'] });
  });

  test('may have up to 2,000 full-width digits', () => {
    const seven = (length: number) => `a=${'７'.padStart(length, '０')}`;
    expect(given(seven(2_000), z.number())).toStrictEqual({ a: 7 });
    expect(issuesOf(seven(2_001), z.number())).toEqual(saying('Enter a number, such as 1500 or 1.5'));
  });
});

test('text on its way to an enum stays text', () => {
  expect(given('a=1', z.string().pipe(z.enum(['1', '2'])))).toStrictEqual({ a: '1' });
});

describe('a date', () => {
  test.each([
    ['2030-07-01', '2030-07-01'],
    ['2030-07-01 23:30', '2030-07-01T23:30Z'],
    ['2030-07-01T23:30-02:00', '2030-07-01T23:30-02:00'],
  ])('%s reaches a conversion as %s', (text, a) => {
    expect(given(`a=${text}`, z.string().pipe(z.coerce.date()))).toStrictEqual({ a });
  });

  test.each([
    ['a day', /^[\d/]+$|^[\d-]+$/],
    ['a local time', /^[\d/]+$|T\d\d:\d\d$/],
    ['seconds', /^[\d/]+$|:\d\dZ$/],
    ['milliseconds', /^[\d/]+$|\.\d+Z$/],
  ])('has no format of its own if its pattern also takes year-month-day with %s', (_, pattern) => {
    expect(issuesOf('a=01/02/2030', z.string().regex(pattern).pipe(z.coerce.date()))).toEqual(saying(NOT_A_DATE));
  });

  test('may get a format of its own from a later schema in a pipe', () => {
    const a = v.pipe(v.unknown(), v.string(), v.regex(/^[\d/]+$/), v.toDate());
    expect(given('a=01/02/2030', a)).toStrictEqual({ a: '01/02/2030' });
  });

  test.each([
    ['13:45:10', ONLY_A_TIME],
    ['13:45:10.25', ONLY_A_TIME],
    ['13:45 on Monday', NOT_A_DATE],
    ['in 2030-W05', NOT_A_DATE],
    ['2030-W05-3', NOT_A_DATE],
    ['order 20300-01', NOT_A_DATE],
  ])('is not %s', (text, message) => {
    expect(issuesOf(`a=${text}`, z.date())).toEqual(saying(message));
  });
});

describe('the refusal of unclear text', () => {
  test('says that the input is invalid', () => {
    const { reason, code } = refusalOf('a=x', formWith(z.date()));
    expect([reason, code]).toEqual(['The input is invalid', 'VALIDATION_FAILED']);
  });

  test('names at most 32 keys of a path', () => {
    const Chain: z.ZodType = z.lazy(() => z.object({ a: Chain.optional(), due: z.date().optional() }));
    expect(refusalOf(`${'a.'.repeat(39)}due=x`, Chain, { depth: 40 }).issues).toEqual([
      { path: Array(32).fill('a'), message: NOT_A_DATE },
    ]);
  });
});
