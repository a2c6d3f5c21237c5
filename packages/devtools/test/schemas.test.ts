import { scope, type } from 'arktype';
import { withContract, type Schema } from 'proviso';
import { describeContracts } from 'proviso/devtools';
import { refined } from 'proviso/verified';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';

function told(schema: Schema) {
  const page = describeContracts(withContract((x: unknown) => x, { name: 'f', requires: schema }));
  return page.slice(page.indexOf('  - `x`')).replace(/^ {2}/gm, '').replaceAll('`', '').trimEnd();
}

enum Level {
  Low,
  High,
}

describe('the same rules read the same from every vendor', () => {
  const order = [
    '- x: object; other fields are refused',
    '  - amount: number; integer; greater than 0; at most 500',
    '  - currency: "EUR" or "USD"',
    '  - lines: array; length at least 2',
    '    - each item: string; matches /^[A-Z]+$/',
    '  - note: string; length at most 80; optional',
  ].join('\n');
  const classic = (zod: typeof z) =>
    zod.strictObject({
      amount: zod.number().int().positive().max(500),
      currency: zod.enum(['EUR', 'USD']),
      lines: zod.array(zod.string().regex(/^[A-Z]+$/)).min(2),
      note: zod.string().max(80).optional(),
    });

  test.each<[string, Schema]>([
    ['Zod 4', classic(z)],
    ['Zod 3', classic(z3 as never)],
    [
      'Zod Mini',
      mini.strictObject({
        amount: mini.int().check(mini.positive(), mini.maximum(500)),
        currency: mini.enum(['EUR', 'USD']),
        lines: mini.array(mini.string().check(mini.regex(/^[A-Z]+$/))).check(mini.minLength(2)),
        note: mini.optional(mini.string().check(mini.maxLength(80))),
      }),
    ],
    [
      'Valibot',
      v.strictObject({
        amount: v.pipe(v.number(), v.integer(), v.gtValue(0), v.maxValue(500)),
        currency: v.picklist(['EUR', 'USD']),
        lines: v.pipe(v.array(v.pipe(v.string(), v.regex(/^[A-Z]+$/))), v.minLength(2)),
        note: v.optional(v.pipe(v.string(), v.maxLength(80))),
      }),
    ],
    [
      'ArkType',
      type({
        '+': 'reject',
        amount: '0 < number.integer <= 500',
        currency: "'EUR' | 'USD'",
        lines: type(/^[A-Z]+$/)
          .array()
          .atLeastLength(2),
        'note?': 'string <= 80',
      }),
    ],
  ])('%s', (_, schema) => {
    // ArkType sorts the rules of a field its own way.
    const sorted = (list: string) => list.split('\n').map((line) => line.split('; ').sort());
    expect(sorted(told(schema))).toEqual(sorted(order));
  });
});

/** The kinds of schema that Zod 3 and 4 write alike. */
const zodFields = (zod: typeof z) => ({
  email: zod.string().trim().email().describe('where receipts go'),
  iban: zod.string().length(22).startsWith('DE').includes('00', { position: 2 }),
  at: zod.string().datetime({ offset: true }),
  due: zod.coerce.date().min(new Date(0)).nullable(),
  cents: zod.bigint().lt(100n).multipleOf(5n),
  level: zod.nativeEnum(Level).default(Level.High),
  created: zod.number().default(() => Date.now()),
  nonce: zod.number().default(Math.random),
  page: zod.number().catch(1),
  odd: zod.number().refine((n) => n % 2 === 1, 'must be odd'),
  hidden: zod.number().superRefine(() => {}),
  size: zod
    .string()
    .transform((s) => s.length)
    .pipe(zod.number().min(1)),
  method: zod.discriminatedUnion('by', [
    zod.object({ by: zod.literal('card') }),
    zod.object({ by: zod.literal('cash') }).passthrough(),
  ]),
  both: zod.intersection(zod.string().min(1), zod.string().max(2)),
  pair: zod.tuple([zod.string()]).rest(zod.boolean()).readonly(),
  rates: zod.record(zod.string(), zod.unknown()),
  tags: zod.set(zod.string().brand('Tag')).min(1).max(3),
  extra: zod.object({}).catchall(zod.number()),
});

describe('each kind of rule is told, or said to be missing', () => {
  test('Zod 4', () => {
    const schema = z.object({
      ...zodFields(z),
      id: z.uuidv4(),
      site: z.url({ protocol: /^https$/ }),
      small: z.int32(),
      sku: z.stringFormat('sku', /^[A-Z]{3}$/),
      maybe: z.number().refine((n) => n > 0, { when: () => false }),
      file: z.file().mime('image/png').max(9),
      link: z.instanceof(URL).check(z.property('port', z.literal(''))),
      px: z.templateLiteral([z.literal(1), 'px']),
      either: z.xor([z.string(), z.number()]),
      again: z.string().optional().nonoptional(),
      coded: z.codec(z.string(), z.number(), { decode: (s) => +s, encode: (n) => `${n}` }),
    });
    expect(told(schema)).toMatchInlineSnapshot(`
     "- x: object; other fields are dropped if parsed
       - email: string; changed by (input) => input.trim(); in the format email; described as “where receipts go”
       - iban: string; length 22; starts with "DE"; includes "00" from index 2
       - at: string; in the format datetime (offset true)
       - due: date; converted from any other type; at least "1970-01-01T00:00:00.000Z"; may be null
       - cents: bigint; less than 100n; a multiple of 5n
       - level: 0 or 1; defaults to 1
       - created: number; defaults to a computed value
       - nonce: number; defaults to a computed value
       - page: number; anything invalid is accepted and becomes 1
       - odd: number; passes (n) => n % 2 === 1 (“must be odd”)
       - hidden: number; **not shown:** a custom check
       - size: in steps
         - first: string
         - then: changed by (s) => s.length
         - then: number; at least 1
       - method: one of these
         - either: object; other fields are dropped if parsed
           - by: "card"
         - or: object; other fields are kept
           - by: "cash"
       - both: all of these
         - this: string; length at least 1
         - and: string; length at most 2
       - pair: tuple
         - item 1: string
         - each further item: boolean
       - rates: record
         - each key: string
         - each value: anything
       - tags: set; size at least 1; size at most 3
         - each item: string
       - extra: object
         - each other field: number
       - id: string; in the format uuid (version "v4")
       - site: string; in the format url (protocol /^https$/)
       - small: number; in the format int32
       - sku: string; in the format sku (pattern /^[A-Z]{3}$/)
       - maybe: number; passes (n) => n > 0 only when () => false
       - file: file; of the media type ["image/png"]; size at most 9
       - link: instance of URL; **not shown:** the rule property
       - px: string; matches /^(1)px$/
       - either: string or number; only one may fit
       - again: string; optional; but required here
       - coded: in steps
         - first: string
         - then: changed by (s) => +s
         - then: number"
    `);
  });

  test('Zod 3 reads as Zod 4 does, but for what it hides', () => {
    const zod4 = told(z.object(zodFields(z)));
    expect(told(z3.object(zodFields(z3 as never) as never))).toBe(
      zod4
        .replace('(input) => input.trim()', 'trim')
        .replace('passes (n) => n % 2 === 1 (“must be odd”)', '**not shown:** a custom check'),
    );
  });

  test('Valibot', () => {
    const schema = v.object({
      email: v.pipe(v.string(), v.trim(), v.email(), v.endsWith('.com'), v.description('where receipts go')),
      due: v.nullish(v.pipe(v.date(), v.minValue(new Date(0))), () => new Date()),
      level: v.optional(v.enum(Level), Level.High),
      page: v.pipe(v.fallback(v.number(), 1), v.multipleOf(5), v.toMaxValue(50), v.brand('Page')),
      odd: v.pipe(
        v.number(),
        v.check((n) => n % 2 === 1, 'must be odd'),
        v.rawCheck(() => {}),
      ),
      size: v.pipe(
        v.string(),
        v.transform((s) => s.length),
        v.pipe(v.number(), v.ltValue(9)),
      ),
      method: v.variant('by', [v.object({ by: v.literal('card') }), v.looseObject({ by: v.literal('cash') })]),
      pair: v.tuple([v.instance(URL)]),
      rates: v.record(v.string(), v.unknown()),
      tags: v.pipe(v.set(v.string()), v.maxSize(3)),
      extra: v.objectWithRest({}, v.number()),
      chosen: v.lazy((input) => (input ? v.string() : v.null())),
    });
    expect(told(schema)).toMatchInlineSnapshot(`
     "- x: object; other fields are dropped if parsed
       - email: string; changed by trim; in the format email; ends with ".com"; described as “where receipts go”
       - due: date; at least "1970-01-01T00:00:00.000Z"; optional, may be null; defaults to the result of () => new Date()
       - level: 0 or 1; optional; defaults to 1
       - page: number; anything invalid is accepted and becomes 1; a multiple of 5; changed by to_max_value with 50
       - odd: number; passes (n) => n % 2 === 1 (“must be odd”); **not shown:** a custom check
       - size: in steps
         - first: string; changed by (s) => s.length
         - then: number; less than 9
       - method: one of these
         - either: object; other fields are dropped if parsed
           - by: "card"
         - or: object; other fields are kept
           - by: "cash"
       - pair: tuple; further items are dropped
         - item 1: instance of URL
       - rates: record
         - each key: string
         - each value: anything
       - tags: set; size at most 3
         - each item: string
       - extra: object
         - each other field: number
       - chosen: **not shown:** the schema that (input) => (input ? v.string() : v.null()) chooses"
    `);
  });

  test('ArkType', () => {
    const schema = type({
      due: type('Date').atOrAfter(new Date(0)).or('null'),
      flag: 'boolean',
      code: 'string.digits == 4',
      page: 'number % 5 = 5',
      odd: type('number').narrow((n) => n % 2 === 1),
      size: type('string').pipe((s) => s.length, type('number < 9')),
      pair: ['string', '...', 'bigint[]'],
      tail: ['string', 'number?'],
      list: 'unknown[]',
      rates: { '[string]': 'number' },
      tree: scope({ node: { 'next?': 'node' } }).export().node,
    });
    expect(told(schema).replace(/node\d+/, 'node')).toMatchInlineSnapshot(`
     "- x: object; other fields are kept
       - code: string; only digits 0-9 (matches /^\\d*$/); length 4
       - due: one of these
         - either: instance of Date; at least "1970-01-01T00:00:00.000Z"
         - or: null
       - flag: false or true
       - list: instance of Array
       - odd: number; **not shown:** a custom check
       - pair: tuple; length at least 1
         - item 1: string
         - each further item: bigint
       - rates: record
         - each key: string
         - each value: number
       - size: in steps
         - first: string
         - then: **not shown:** a transformation
         - then: number; less than 9
       - tail: tuple; **not shown:** the rule optionals; length at most 2; length at least 1
         - item 1: string
       - tree: object; other fields are kept
         - next: **not shown:** the type node; optional
       - page: number; a multiple of 5; defaults to 5"
    `);
  });
});

describe('recursion', () => {
  const Zod4: z.ZodType = z.object({
    get next() {
      return Zod4.optional();
    },
  });
  const Zod3: z3.ZodType = z3.lazy(() => z3.object({ next: Zod3.optional() }));
  const Valibot: v.GenericSchema = v.object({ next: v.optional(v.lazy(() => Valibot)) });

  test.each<Schema>([Zod4, Zod3, Valibot])('%#: points back', (schema) => {
    expect(told(schema)).toBe(
      '- x: object; other fields are dropped if parsed\n  - next: the same as the enclosing x; optional',
    );
  });

  test('a schema without end is cut off', () => {
    const tree = (): z.ZodType => z.lazy(() => z.object({ left: tree(), right: tree() }));
    expect(told(tree())).toContain('**not shown:** the rest of a very large schema');
  });

  test('a part that cannot be read costs only that part', () => {
    expect(
      told(z.object({ a: z.lazy((): z.ZodType => JSON.parse('')), b: z.string() }))
        .split('\n')
        .slice(1),
    ).toEqual(['  - a: **not shown:** a schema that could not be read', '  - b: string']);
  });
});

describe('other vendors', () => {
  const foreign = (schema: Schema): Schema => ({ '~standard': { ...schema['~standard'], vendor: 'other' } });

  test('are read through Standard JSON Schema', () => {
    const Part: z.ZodType = z.strictObject({
      name: z.string().min(1).regex(/^a/).describe('as printed'),
      count: z.number().gt(0).max(9).multipleOf(3).default(3),
      kind: z.enum(['a', 'b']).nullable(),
      pair: z.tuple([z.literal(1)]),
      rates: z.record(z.string(), z.boolean()),
      get parts() {
        return z.array(Part).max(2);
      },
    });
    expect(told(foreign(Part))).toMatchInlineSnapshot(`
     "- x: object; other fields are refused; **not shown:** any rule of a schema of other that JSON Schema cannot express
       - name: string; length at least 1; matches /^a/; described as “as printed”
       - count: number; defaults to 3; greater than 0; at most 9; a multiple of 3; optional
       - kind: "a" or "b" or null
       - pair: tuple; length at least 1; length at most 1
         - item 1: 1
       - rates: record
         - each key: string
         - each value: boolean
       - parts: array; length at most 2
         - each item: the same as the enclosing x"
    `);
  });

  test.each<[Schema, string]>([
    [foreign(v.string()), 'a schema of other'],
    [foreign(z.date()), 'a schema of other'],
    [refined('Positive', (n: number) => n > 0), 'the refined type Positive'],
  ])('%#: say so where they have no JSON Schema', (schema, what) => {
    expect(told(schema)).toBe(`- x: **not shown:** the rules of ${what}`);
  });
});

test('a refined type is told as the schema that it was made from', () => {
  expect(told(refined('Due', z.date().refine(Boolean)))).toBe(
    '- x: date; passes function Boolean() { [native code] }; as the refined type Due',
  );
});
