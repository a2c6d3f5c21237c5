import { scope, type } from 'arktype';
import type { Schema } from 'proviso';
import { refined } from 'proviso/verified';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { read, refusalOf } from './forms';

const zodOrder = (zod: typeof z) =>
  zod.object({
    name: zod.string(),
    note: zod.string().optional(),
    country: zod.string().default('NO'),
    coupon: zod.string().nullable(),
    age: zod.number().optional(),
    serial: zod.bigint(),
    due: zod.date(),
    gift: zod.boolean(),
    terms: zod.literal(true),
    size: zod.union([zod.literal(1), zod.literal(2)]),
    colour: zod.enum(['red', 'blue']),
    none: zod.array(zod.string()),
    one: zod.array(zod.number()),
    lines: zod.array(zod.object({ price: zod.number(), wrapped: zod.boolean() })),
    point: zod.tuple([zod.number(), zod.string()]),
    stock: zod.record(zod.string(), zod.number()),
    payment: zod.discriminatedUnion('by', [
      zod.object({ by: zod.literal('card'), number: zod.string() }),
      zod.object({ by: zod.literal('invoice'), number: zod.number() }),
    ]),
    both: zod.intersection(zod.object({ a: zod.number() }), zod.object({ b: zod.boolean() })),
  });

const valibotOrder = v.object({
  name: v.pipe(v.string(), v.trim()),
  note: v.optional(v.string()),
  country: v.optional(v.string(), 'NO'),
  coupon: v.nullable(v.string()),
  age: v.optional(v.pipe(v.number(), v.minValue(1))),
  serial: v.bigint(),
  due: v.date(),
  gift: v.boolean(),
  terms: v.literal(true),
  size: v.picklist([1, 2]),
  colour: v.enum({ Red: 'red', Blue: 'blue' }),
  none: v.array(v.string()),
  one: v.array(v.number()),
  lines: v.array(v.strictObject({ price: v.number(), wrapped: v.boolean() })),
  point: v.tuple([v.number(), v.string()]),
  stock: v.record(v.string(), v.number()),
  payment: v.variant('by', [
    v.object({ by: v.literal('card'), number: v.string() }),
    v.object({ by: v.literal('invoice'), number: v.number() }),
  ]),
  both: v.intersect([v.object({ a: v.number() }), v.object({ b: v.boolean() })]),
});

const arkOrder = type({
  name: type('string').narrow(() => true),
  'note?': 'string',
  country: 'string = "NO"',
  coupon: 'string | null',
  'age?': 'number.integer',
  serial: 'bigint',
  due: 'Date',
  gift: 'boolean',
  terms: 'true',
  size: '1 | 2',
  colour: '"red" | "blue"',
  none: 'string[]',
  one: 'number[]',
  lines: type({ price: 'number', wrapped: 'boolean' }).array(),
  point: ['number', 'string'],
  stock: { '[string]': 'number' },
  payment: type({ by: '"card"', number: 'string' }).or({ by: '"invoice"', number: 'number' }),
  both: type({ a: 'number' }).and({ b: 'boolean' }),
});

const zod3 = z3 as unknown as typeof z;

test.each<[string, Schema]>([
  ['Zod 4', zodOrder(z)],
  ['Zod 3', zodOrder(zod3)],
  ['Valibot', valibotOrder],
  ['ArkType', arkOrder],
])('%s accepts what is read from a whole form', async (_, schema) => {
  const order = read(
    'name=Ada&note=&country=&coupon=&age=&serial=9007199254740993&due=2030-01-31&terms=on&size=2&colour=red&one=7' +
      '&lines[0].price=1.5&lines[0].wrapped=on&lines[1].price=2&point=3&point=4&stock[48213]=6' +
      '&payment.by=invoice&payment.number=12&both.a=1',
    schema,
  );
  expect(order).toStrictEqual({
    name: 'Ada',
    coupon: null,
    serial: 9007199254740993n,
    due: new Date('2030-01-31T00:00Z'),
    gift: false,
    terms: true,
    size: 2,
    colour: 'red',
    none: [],
    one: [7],
    lines: [
      { price: 1.5, wrapped: true },
      { price: 2, wrapped: false },
    ],
    point: [3, '4'],
    stock: { 48213: 6 },
    payment: { by: 'invoice', number: 12 },
    both: { a: 1, b: false },
  });
  expect((await schema['~standard'].validate(order)).issues).toBeUndefined();
});

const zodTree = (zod: typeof z) => {
  const tree: z.ZodType = zod.lazy(() => zod.object({ size: zod.number(), next: tree.optional() }));
  return tree;
};
const valibotTree: v.GenericSchema = v.object({ size: v.number(), next: v.optional(v.lazy(() => valibotTree)) });

test.each<[string, Schema]>([
  ['Zod 4', zodTree(z)],
  ['Zod 3', zodTree(zod3)],
  ['Valibot', valibotTree],
  ['ArkType', scope({ tree: { size: 'number', 'next?': 'tree' } }).export().tree],
])('a schema of %s may contain itself', (_, schema) => {
  expect(read('size=1&next.size=2', schema)).toStrictEqual({ size: 1, next: { size: 2 } });
});

test.each<[string, Schema]>([
  ['Zod 4', z.object({ ids: z.set(z.number()).readonly(), n: z.number().catch(1).brand() }).refine(() => true)],
  ['Zod 3', z3.object({ ids: z3.set(z3.number()).readonly(), n: z3.number().catch(1).brand() }).refine(() => true)],
  ['Zod Mini', mini.object({ ids: mini.set(mini.number()), n: mini.optional(mini.number()) })],
  ['Valibot', v.objectAsync({ ids: v.set(v.number()), n: v.nonNullish(v.nullish(v.number())) })],
])('sets and wrappers of %s', (_, schema) => {
  expect(read('ids=1&ids=2&n=3', schema)).toStrictEqual({ ids: new Set([1, 2]), n: 3 });
});

test.each<[string, Schema]>([
  ['z.number', z.object({ n: z.number() })],
  ['z.coerce.number', z.object({ n: z.coerce.number() })],
  ['a pipe', z.object({ n: z.string().pipe(z.coerce.number()) })],
  ['a transform', z.object({ n: z.string().transform(Number) })],
  ['a preprocessor', z.object({ n: z.preprocess(Number, z.number()) })],
  ['z.coerce.number of Zod 3', z3.object({ n: z3.coerce.number() })],
  ['a pipe of Zod 3', z3.object({ n: z3.string().pipe(z3.coerce.number()) })],
  ['a transform of Zod 3', z3.object({ n: z3.string().transform(Number) })],
  ['a preprocessor of Zod 3', z3.object({ n: z3.preprocess(Number, z3.number()) })],
  ['a transform of Valibot', v.object({ n: v.pipe(v.string(), v.trim(), v.transform(Number)) })],
  ['toNumber of Valibot', v.object({ n: v.pipe(v.string(), v.toNumber()) })],
  ['a morph of ArkType', type({ n: 'string.numeric.parse' })],
  [
    'a pipe of ArkType',
    type({
      n: type('string')
        .pipe((text) => Number(text))
        .to('number'),
    }),
  ],
])('with %s a blank number is refused, not 0', async (_, schema) => {
  const parse = (form: string) => schema['~standard'].validate(read(form, schema));
  for (const blank of ['n=', 'n=+', '']) expect((await parse(blank)).issues?.length).toBeGreaterThan(0);
  expect(await parse('n=12')).toMatchObject({ value: { n: 12 } });
});

const fromGerman = (text: string) => Number(text.replace(',', '.'));

test.each<[string, Schema]>([
  ['Zod 4', z.object({ n: z.string().transform(fromGerman).pipe(z.number()) })],
  ['a codec', z.object({ n: z.codec(z.string(), z.number(), { decode: fromGerman, encode: String }) })],
  ['Zod 3', z3.object({ n: z3.string().transform(fromGerman).pipe(z3.number()) })],
  ['Valibot', v.object({ n: v.pipe(v.string(), v.transform(fromGerman), v.number()) })],
  ['ArkType', type({ n: type('string').pipe(fromGerman).to('number') })],
])('with %s a schema may read a local format itself, and a blank is still not 0', (_, schema) => {
  expect(read('n=1,5', schema)).toStrictEqual({ n: '1,5' });
  expect(read('n=', schema)).toStrictEqual({});
});

test.each<[string, Schema]>([
  ['Zod 4', z.object({ n: z.number().nullable(), tags: z.array(z.string()).nullable(), ok: z.boolean().nullable() })],
  [
    'Valibot',
    v.object({ n: v.nullable(v.number()), tags: v.nullable(v.array(v.string())), ok: v.nullable(v.boolean()) }),
  ],
  ['ArkType', type({ n: 'number | null', tags: 'string[] | null', ok: 'boolean | null' })],
])('with %s a nullable field is read like any other of its type', (_, schema) => {
  expect(read('n=', schema)).toStrictEqual({ n: null, tags: [], ok: false });
  expect(refusalOf('n=1,500', schema).issues).toEqual([
    { path: ['n'], message: 'Write the number without commas or spaces, and with a point for decimals: 1500 or 1.5' },
  ]);
});

test.each<[string, Schema<unknown, object>]>([
  ['Zod 4', z.object({ due: z.date() })],
  ['Zod 3', z3.object({ due: z3.date() })],
  ['Valibot', v.object({ due: v.date() })],
  ['ArkType', type({ due: 'Date' })],
])('a refined type is read as the schema of %s that it was made from', (_, schema) => {
  expect(read('due=2030-01-31', refined('Invoice', schema))).toStrictEqual({ due: new Date('2030-01-31T00:00Z') });
});

const Tags = z.array(z.string()).min(1);

test.each<[string, Schema, object]>([
  ['Zod 4', z.object({ tags: Tags.optional() }), {}],
  ['Zod 4, nullable', z.object({ tags: Tags.nullable() }), { tags: null }],
  ['Zod 4, required', z.object({ tags: Tags }), { tags: [] }],
  ['Zod 4, with a default', z.object({ tags: Tags.default(['new']) }), { tags: [] }],
  ['Zod 4, with no least length', z.object({ tags: z.array(z.string()).min(0).max(3).optional() }), { tags: [] }],
  ['Zod 3', z3.object({ tags: z3.array(z3.string()).nonempty().optional() }), {}],
  ['Valibot', v.object({ tags: v.optional(v.pipe(v.array(v.string()), v.nonEmpty())) }), {}],
  ['ArkType', type({ 'tags?': 'string[] > 0' }), {}],
])('a list that may be left out, but not be empty, is left out: %s', (_, schema, nothing) => {
  expect([read('', schema), read('tags=', schema), read('tags=a', schema)]).toStrictEqual([
    nothing,
    nothing,
    { tags: ['a'] },
  ]);
});
