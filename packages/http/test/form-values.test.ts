import fc from 'fast-check';
import { z } from 'zod';
import { read, refusalOf } from './forms';

const readOne = (text: string | File, field: z.ZodType) => read([['x', text]], z.object({ x: field }));
const issuesOf = (text: string | File, field: z.ZodType) => refusalOf([['x', text]], z.object({ x: field })).issues;

describe('numbers', () => {
  test.each([
    ['0', 0],
    ['-0', 0],
    [' 1500 ', 1500],
    ['+3', 3],
    ['007', 7],
    ['.5', 0.5],
    ['1.500', 1.5],
    ['1e3', 1000],
    ['\u22125', -5],
    ['１２．５', 12.5],
  ])('%j is %d', (text, x) => {
    expect(readOne(text, z.number())).toStrictEqual({ x });
  });

  test('every safe number survives being written in a field', () => {
    const safe = fc.double({ min: -(2 ** 53 - 1), max: 2 ** 53 - 1, noNaN: true }).filter((x) => x !== 0);
    fc.assert(
      fc.property(safe, (x) => void expect(readOne(String(x), z.number())).toStrictEqual({ x })),
      { seed: 1 },
    );
  });

  const separators = 'Write the number without commas or spaces, and with a point for decimals: 1500 or 1.5';
  const notANumber = 'Enter a number, such as 1500 or 1.5';

  test.each([
    ...['1,500', '1,5', '1.500,25', '1.500.000', '1 500', '1\u202f500', "1'500", '１，５'].map((x) => [x, separators]),
    ...['abc', '0x10', 'Infinity', '12kg', '$5', '(5)', '5%', '10²', '-', '.'].map((x) => [x, notANumber]),
    ...['9007199254740993', '1e999'].map((x) => [x, 'This number is too large']),
  ])('%j gets a message, also where the schema would convert it', (text, message) => {
    for (const field of [z.number(), z.coerce.number().optional(), z.string().transform(parseFloat)]) {
      expect(issuesOf(text, field)).toEqual([{ path: ['x'], message }]);
    }
  });

  test('a blank is left out, or null where the schema allows that', () => {
    expect(readOne(' ', z.number().optional())).toStrictEqual({});
    expect(readOne('', z.number().nullable())).toStrictEqual({ x: null });
  });

  test.each([
    ['1.5', 'Enter a whole number in digits only, such as 1500'],
    ['9'.repeat(1001), 'This number is too large'],
  ])('a bigint is whole and bounded (%#)', (text, message) => {
    expect(issuesOf(text, z.bigint())).toEqual([{ path: ['x'], message }]);
  });
});

describe('dates', () => {
  test.each([
    ['2028-02-29', '2028-02-29T00:00:00.000Z'],
    ['2030-07', '2030-07-01T00:00:00.000Z'],
    ['0099-01-01', '0099-01-01T00:00:00.000Z'],
    ['2030-07-01T23:30', '2030-07-01T23:30:00.000Z'],
    ['2030-07-01 23:30:05.25', '2030-07-01T23:30:05.250Z'],
    ['2030-07-01T00:30+02:00', '2030-06-30T22:30:00.000Z'],
  ])('%s is %s', (text, iso) => {
    expect(readOne(text, z.date())).toStrictEqual({ x: new Date(iso) });
  });

  test.each([
    ...['01/02/2030', '1.2.2030', 'May 5', '5'].map((x) => [x, 'Write the date as year-month-day, such as 2030-12-31']),
    ...['2030-02-29', '2030-04-31', '2030-13-01', '2030-01-01T25:00'].map((x) => [x, 'There is no such date']),
  ])('%s gets a message', (text, message) => {
    expect(issuesOf(text, z.coerce.date())).toEqual([{ path: ['x'], message }]);
  });

  test('a blank is left out, and a date that the schema wants as text stays text', () => {
    expect(readOne('', z.coerce.date())).toStrictEqual({});
    expect(readOne('2030-01-31', z.iso.date())).toStrictEqual({ x: '2030-01-31' });
  });
});

describe('checkboxes', () => {
  test.each([z.boolean(), z.boolean().optional(), z.boolean().default(true), z.coerce.boolean()])(
    'an unticked one is false, whatever the default (%#)',
    (x) => {
      expect(read('', z.object({ x }))).toStrictEqual({ x: false });
    },
  );

  test.each([
    ['x=on', { x: true }],
    ['x=TRUE', { x: true }],
    ['x=false', { x: false }],
    ['x=0', { x: false }],
    ['x=0&x=1', { x: true }],
    ['x=true&x=false', { x: true }],
    ['x=', {}],
  ])('%s is %j', (form, expected) => {
    expect(read(form, z.object({ x: z.coerce.boolean().optional() }))).toStrictEqual(expected);
  });

  test('another word is not taken for a tick', () => {
    expect(issuesOf('never', z.boolean())).toEqual([{ path: ['x'], message: 'Choose yes or no' }]);
  });
});

describe('text', () => {
  test.each([
    ['required', z.string().min(1), { x: '' }],
    ['optional', z.email().optional(), {}],
    ['nullable', z.string().nullable(), { x: null }],
    ['nullish', z.string().nullish(), { x: null }],
    ['preprocessed', z.preprocess(String, z.string()), { x: '' }],
    ['an empty alternative', z.email().or(z.literal('')), { x: '' }],
    ['an unchosen option', z.enum(['a']), {}],
  ])('blank and %s', (_, field, expected) => {
    expect(readOne('', field)).toStrictEqual(expected);
  });

  test('is kept as typed, but for the line breaks that the browser changed', () => {
    expect(readOne(' 007\r\n<b> ', z.string())).toStrictEqual({ x: ' 007\n<b> ' });
  });

  test('a field that was not sent is not made up', () => {
    expect(read('', z.object({ x: z.string(), y: z.string().nullish() }))).toStrictEqual({});
  });

  test.each([
    ['all', z.number().or(z.literal('all')), 'all'],
    ['5', z.number().or(z.literal('all')), 5],
    ['007', z.number().or(z.string()), '007'],
    ['2030-01-01', z.number().or(z.date()), new Date('2030-01-01')],
    ['1', z.enum({ Low: 0, High: 1 }), 1],
    ['nope', z.enum(['a']), 'nope'],
  ])('%s finds its option', (text, field, x) => {
    expect(readOne(text, field)).toStrictEqual({ x });
  });
});

describe('files', () => {
  test.each(['', 'blob', 'undefined'])('an input with nothing chosen, named %j, is left out', (name) => {
    expect(readOne(new File([], name), z.file().optional())).toStrictEqual({});
    expect(readOne(new File([], name), z.array(z.instanceof(File)))).toStrictEqual({ x: [] });
  });

  test.each([new File(['x'], 'blob'), new File([], 'empty.txt')])('a chosen file is passed on (%#)', (file) => {
    expect((readOne(file, z.file()) as { x: File }).x).toBe(file);
  });

  test('a file is not text', () => {
    expect(issuesOf(new File(['1'], 'a.txt'), z.coerce.string())).toEqual([
      { path: ['x'], message: 'This field does not take a file' },
    ]);
  });
});
