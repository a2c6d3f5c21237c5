import type { Schema } from 'proviso';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { read, type Entries } from './forms';

/** A vendor that is known only by its Standard JSON Schema. */
function json(document: object): Schema {
  const jsonSchema = { input: () => document };
  return {
    '~standard': { version: 1, vendor: 'acme', validate: (value: unknown) => ({ value }), jsonSchema },
  } as Schema;
}

/** Offers two objects with the same fields. The first wins if its `a` accepts what was sent, and makes `n` a number. */
function accepts(a: Schema, sent: Entries): boolean {
  const schema = v.union([
    v.object({ a: a as v.GenericSchema, n: v.number() }),
    v.object({ a: v.unknown(), n: v.string() }),
  ]);
  const { n } = read(typeof sent === 'string' ? `${sent}&n=1` : [...sent, ['n', '1']], schema) as { n: unknown };
  return n === 1;
}

type Row = [name: string, field: Schema, accepted: string[], refused: string[]];

function expectValues(...[, field, accepted, refused]: Row): void {
  expect([...accepted, ...refused].filter((value) => accepts(field, [['a', value]]))).toEqual(accepted);
}

describe('an option of a union accepts text by its format', () => {
  const uuid = '3f2b8c1e-5d4a-4b6f-9a7e-1c2d3e4f5a6b';
  const ulid = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
  const nanoid = 'V1StGXR8_Z5jdHi6B-myT';
  const format = (name: string, accepted: string[], refused: string[]): Row => [
    name,
    json({ type: 'string', format: name }),
    accepted,
    refused,
  ];

  test.each<Row>([
    format('email', ['ann@shop.example'], ['5']),
    format('uuid', [uuid, `urn:uuid:${uuid}`], ['5', `no ${uuid}`]),
    format('url', ['https://shop.example'], ['5']),
    format('uri', ['mailto:ann@shop.example'], ['5']),
    format('date', ['2030-12-31'], ['5', 'by 2030-12-31']),
    format('date-time', ['2030-12-31T23:30:00Z'], ['5']),
    format('time', ['23:30:00Z'], ['5', 'at 23:30']),
    format('duration', ['P1D', '-P1D'], ['5', '5pm']),
    format('ip', ['192.168.10.1', '::1'], ['1.5']),
    format('ipv4', ['192.168.10.1'], ['1.5']),
    format('ipv6', ['::1'], ['5']),
    format('cidr', ['192.168.10.0/24'], ['5']),
    format('cidrv6', ['2001:db8::/32'], ['5']),
    format('cuid', ['cjld2cjxh0000qzrmn831i7rn'], ['5', 'abc']),
    format('ulid', [ulid], ['5', `${ulid}0`]),
    format('nanoid', [nanoid], ['5', `${nanoid}0`]),
    format('jwt', ['eyJhbGciOiJIUzI1NiJ9.e30.c2ln'], ['1.5']),
    // Digits are parts of keycap emoji, so Zod lets them pass.
    format('emoji', ['😀', '12'], ['ab', 'a1', '1a']),
    format('unheard-of', ['5'], []),
    ['a pattern with a usual name', z.stringFormat('date', /^\d{8}$/), ['20301231'], ['2030-12-31']],
    ['a predicate with a usual name', z.stringFormat('email', () => true), ['5'], []],
  ])('%s', expectValues);
});

describe('an option of a union accepts a value by its rules', () => {
  const tagged = v.transform((text: string) => `#${text}`);

  test.each<Row>([
    ['a prefix', z3.string().startsWith('0'), ['01'], ['10']],
    ['an infix', z3.string().includes('0'), ['101'], ['11']],
    ['a suffix', z3.string().endsWith('0'), ['10'], ['01']],
    ['a least length', z.string().min(2), ['ab', 'abc'], ['a']],
    ['a length, in which an emoji may count once', json({ type: 'string', maxLength: 1 }), ['😀'], ['ab']],
    ['a count of words, which is no length', v.pipe(v.string(), v.maxWords('en', 1)), ['hello'], []],
    ['a bound that refers to another field', json({ type: 'number', minimum: { $data: '1/n' } }), ['5'], ['x']],
    ['a pattern in another dialect', json({ type: 'string', pattern: '(?P<digit>\\d)' }), ['5'], []],
    ['a pattern, which says nothing of a boolean', json({ type: 'boolean', pattern: '^x' }), ['on'], ['x']],
    ['a whole number', z.int(), ['2'], ['2.5']],
    ['a whole step', z.number().multipleOf(5), ['10'], ['7']],
    ['a fractional step', z.number().multipleOf(0.1), ['0.3'], []],
    ['a refined number', z.number().refine(() => true), ['2.5'], ['x']],
    ['a number that is rounded', z.number().overwrite(Math.round), ['2.5'], ['x']],
    ['text after a trim', z.string().trim().length(2), ['ab', ' ab '], ['abc']],
    ['text in lower case', z.string().toLowerCase().regex(/^ab$/), ['AB'], ['CD']],
    ['text in upper case', z.string().toUpperCase().regex(/^AB$/), ['ab'], ['cd']],
    ['text that is not tidied', z.string().regex(/^ab$/), ['ab'], ['AB', ' ab ']],
    ['the rules before a pipe', z.string().min(2).pipe(z.string()), ['ab'], ['a']],
    ['no rule after a function of your own', v.pipe(v.string(), tagged, v.startsWith('#')), ['5'], []],
    ['the usual words for yes and no', z.stringbool(), ['yes', 'off'], ['maybe']],
    ['its own word for no', z.stringbool({ truthy: ['ja'], falsy: ['nei'] }), ['nei'], ['kanskje']],
  ])('%s', expectValues);

  test('a file is no word for yes or no', () => {
    expect(accepts(z.stringbool(), [['a', new File(['yes'], 'yes.txt')]])).toBe(false);
  });
});

describe('an option of a union accepts fields by their structure', () => {
  const numberOrDate = z.number().or(z.date());
  const beside = (c: z.ZodType) => z.object({ b: z.number(), c });

  test.each<Row>([
    ['anything', z.unknown(), ['', 'a=', 'a.b=1'], []],
    ['a number', z.number(), ['a=1', 'a=&a=1'], ['', 'a=', 'a.b=2']],
    ['an optional number', z.number().optional(), ['', 'a='], ['a=x']],
    ['a nullable number', z.number().nullable(), ['', 'a='], ['a=x']],
    ['a checkbox', z.string().transform(Boolean), ['', 'a=', 'a=on'], ['a=x']],
    ['an optional true', z.literal(true).optional(), ['', 'a=on'], ['a=x']],
    ['a union', numberOrDate, ['a=1', 'a=2030-12-31'], ['a=', 'a=x']],
    ['an optional union', numberOrDate.optional(), ['a=', 'a=1'], ['a=x']],
    ['repeats', z.array(z.number()), ['', 'a=', 'a=1&a=&a=2'], ['a=1&a=x']],
    ['rows', z.array(z.number().optional()), ['a[0]=1', 'a[10]=1'], ['a[0]=1&a[1]=x', 'a.x1=1', 'a.1x=1']],
    ['an object', beside(z.number()), ['a.b=1&a.c=2'], ['a.b=1', 'a.b=1&a.c=x']],
    ['an object of optional fields', z.object({ b: z.number().optional() }), ['', 'a.b=1'], ['a=x']],
    ['an object with an optional field', beside(z.number().optional()), ['a.b=1'], ['a.c=1']],
    ['an object with a checkbox', beside(z.boolean()), ['a.b=1'], ['a.c=on']],
    ['an object with a list', beside(z.array(z.number())), ['a.b=1'], ['a.c=1']],
  ])('%s', (_, field, accepted, refused) => {
    expect([...accepted, ...refused].filter((form) => accepts(field, form))).toEqual(accepted);
  });
});
