import { z } from 'zod';
import { read, refusalOf } from './forms';

const NOT_A_NUMBER = 'Enter a number, such as 1500 or 1.5';
const MISSHAPEN = 'This field was not sent in the form that is expected';

describe('a field that is a union', () => {
  const textOrList = z.string().or(z.array(z.string()));

  test.each<[string, string, z.ZodType, unknown]>([
    ['one value is no list', 'a=x', textOrList, 'x'],
    ['brackets make a list', 'a[]=x', textOrList, ['x']],
    ['a row number makes a list', 'a[0]=x', textOrList, ['x']],
    ['repeats make a list', 'a=x&a=y', textOrList, ['x', 'y']],
    ['any member of an enum comes before a number', 'a=2', z.number().or(z.enum(['1', '2'])), '2'],
    ['a word for yes is a literal true', 'a=1', z.literal(true).or(z.number()), true],
    ['a word for no is not a literal true', 'a=0', z.literal(true).or(z.number()), 0],
    ['a number is no checkbox', 'a=5', z.boolean().or(z.number()), 5],
    ['true or false is a checkbox', '', z.literal(true).or(z.literal(false)).optional(), false],
    ['the default of an option does not tick a box', '', z.literal(true).default(true).or(z.undefined()), false],
  ])('%s', (_, form, a, expected) => {
    expect(read(form, z.object({ a }))).toStrictEqual({ a: expected });
  });

  test('is left out when blank, if one option is optional', () => {
    expect(read('a=', z.object({ a: z.union([z.string(), z.number().optional()]) }))).toStrictEqual({});
  });

  test.each([
    ['an object', z.object({ b: z.string() })],
    ['a literal', z.literal('all')],
  ])('takes unclear text to be meant for a number, and not for %s', (_, other) => {
    const schema = z.object({ a: z.union([other, z.number()]) });
    expect(refusalOf('a=x', schema).issues).toEqual([{ path: ['a'], message: NOT_A_NUMBER }]);
  });
});

describe('among objects', () => {
  test('an empty form goes to the one that needs nothing filled in', () => {
    const schema = z.object({ name: z.string() }).or(z.object({ anonymous: z.boolean() }));
    expect(read('', schema)).toStrictEqual({ anonymous: false });
  });

  test('the one with the most filled-in fields wins, though one of them is misshapen', () => {
    const schema = z.object({ a: z.string() }).or(z.object({ a: z.number(), b: z.number() }));
    expect(refusalOf('a=1&b.c=2', schema).issues).toEqual([{ path: ['b'], message: MISSHAPEN }]);
  });

  const payment = z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), number: z.string(), month: z.int(), year: z.int() }),
    z.object({ by: z.literal('invoice'), number: z.int(), paper: z.boolean() }),
  ]);

  test('a discriminator counts for more than filled-in fields', () => {
    expect(read('by=invoice&number=7&month=1&year=2030', payment)).toStrictEqual({
      by: 'invoice',
      number: 7,
      paper: false,
      month: '1',
      year: '2030',
    });
  });

  test('a discriminator is followed when the rest is missing', () => {
    expect(read('by=invoice', payment)).toStrictEqual({ by: 'invoice', paper: false });
  });

  test('a union that contains itself twice is read, though no option accepts the innermost field', () => {
    const branch = () => z.object({ a: Tree.optional(), n: z.int().optional() });
    const Tree: z.ZodType = z.lazy(() => branch().or(branch()));
    const path = [...Array<string>(30).fill('a'), 'n'];
    expect(refusalOf(`${path.join('.')}=x`, Tree, { depth: 31 }).issues).toEqual([{ path, message: NOT_A_NUMBER }]);
  });
});
