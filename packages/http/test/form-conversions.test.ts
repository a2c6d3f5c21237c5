import { scope, type } from 'arktype';
import type { Schema } from 'proviso';
import { toProblem } from 'proviso/http';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { read, refusalOf } from './forms';

type Row = [string, Schema];
const zod = (name: string, a: z.ZodType): Row => [`Zod 4 ${name}`, z.object({ a })];
const zod3 = (name: string, a: z3.ZodTypeAny): Row => [`Zod 3 ${name}`, z3.object({ a })];
const valibot = (name: string, a: v.GenericSchema): Row => [`Valibot ${name}`, v.object({ a })];
const ark = (name: string, a: unknown): Row => [`ArkType ${name}`, type.raw({ a }) as Schema];
/** A vendor that is known only by its Standard JSON Schema. */
const json = (name: string, a: z.ZodType): Row => [
  `JSON Schema ${name}`,
  { '~standard': { ...z.object({ a })['~standard'], vendor: 'acme' } } as Schema,
];

async function submit(form: string, schema: Schema): Promise<unknown> {
  const result = await schema['~standard'].validate(read(form, schema));
  return result.issues ? 'refused' : (result.value as { a: unknown }).a;
}
const all = (forms: string[], schema: Schema) => Promise.all(forms.map((form) => submit(form, schema)));

describe('text on its way to a boolean', () => {
  test.each([
    zod('stringbool', z.stringbool().default(true)),
    zod('transform', z.string().transform(Boolean)),
    zod('pipe', z.string().pipe(z.coerce.boolean())),
    zod('preprocess', z.preprocess(Boolean, z.boolean())),
    zod3('transform', z3.string().transform(Boolean).default('on')),
    zod3('pipe', z3.string().pipe(z3.coerce.boolean())),
    valibot('toBoolean', v.pipe(v.string(), v.toBoolean())),
    valibot('parseBoolean', v.optional(v.pipe(v.string(), v.parseBoolean()), 'true')),
    ark('pipe', type('string').pipe(Boolean)),
  ])('is a checkbox: %s', async (_, schema) => {
    const forms = ['', 'a=false', 'a=0', 'a=on', 'a=false&a=on'];
    expect(await all(forms, schema)).toEqual([false, false, false, true, true]);
  });

  test.each([
    zod('stringbool', z.stringbool({ truthy: ['ja'], falsy: ['nei'] })),
    valibot('parseBoolean', v.pipe(v.string(), v.parseBoolean({ truthy: ['ja'], falsy: ['nei'] }))),
  ])('keeps its own words: %s', async (_, schema) => {
    expect(await all(['', 'a=ja', 'a=nei&a=ja', 'a=on'], schema)).toEqual([false, true, true, 'refused']);
  });
});

describe('text on its way to a date', () => {
  const dates = [
    zod('pipe', z.string().pipe(z.coerce.date())),
    zod3('pipe', z3.string().pipe(z3.coerce.date())),
    valibot('toDate', v.pipe(v.string(), v.toDate())),
    ark('parse', 'string.date.parse'),
    ark('iso', 'string.date.iso.parse'),
  ];

  test.each(dates)('is read as a date is: %s', async (_, schema) => {
    expect(refusalOf('a=2030-02-30', schema).issues).toEqual([{ path: ['a'], message: 'There is no such date' }]);
    expect(refusalOf('a=01/02/2030', schema).issues?.[0]?.message).toMatch(/^Write the date/);
    expect(read('a=2030-07-01T23:30', schema)).toEqual({ a: '2030-07-01T23:30Z' });
    expect(await all(['a=2030-07-01T23:30', 'a=2030-W01', 'a='], schema)).toEqual([
      new Date('2030-07-01T23:30Z'),
      new Date('2029-12-31'),
      'refused',
    ]);
  });

  test.each([
    zod(
      'pattern',
      z
        .string()
        .regex(/^\d\d\/\d\d\/\d{4}$/)
        .pipe(z.coerce.date()),
    ),
    zod(
      'transform',
      z
        .string()
        .transform((text) => new Date(text))
        .pipe(z.date()),
    ),
    valibot(
      'rawTransform',
      v.pipe(
        v.string(),
        v.rawTransform(({ dataset }) => new Date(dataset.value)),
        v.date(),
      ),
    ),
  ])('may have a format of its own: %s', (_, schema) => {
    expect(read('a=01/02/2030', schema)).toEqual({ a: '01/02/2030' });
  });

  test('a timestamp stays one', () => {
    expect(read('a=1900000000000', type({ a: 'string.date.epoch.parse' }))).toEqual({ a: '1900000000000' });
  });

  test.each([
    ['2030-W53', 'There is no such week'],
    ['2030-W00', 'There is no such week'],
    ['13:45', 'This field needs a date, but got only a time of day'],
    ['20300-01-01', 'The year must have four digits'],
  ])('%s gets a message', (text, message) => {
    expect(refusalOf(`a=${text}`, z.object({ a: z.date() })).issues).toEqual([{ path: ['a'], message }]);
  });
});

test('an exponent is spelled out for parseInt', async () => {
  expect(await submit('a=1e3', z3.object({ a: z3.string().transform(parseInt as (text: string) => number) }))).toBe(
    1000,
  );
});

test.each([
  zod('', z.array(z.number().nullable())),
  zod3('', z3.array(z3.number().nullable())),
  valibot('', v.array(v.nullable(v.number()))),
  ark('', '(number | null)[]'),
  json('', z.array(z.number().nullable())),
])('a blank keeps its row where the item may be null: %s', async (_, schema) => {
  expect(await submit('a=&a=3&a=', schema)).toEqual([null, 3, null]);
});

test.each<Row>([
  zod('', z.literal(true).optional()),
  zod3('', z3.literal(true).optional()),
  valibot('', v.optional(v.literal(true))),
  ['ArkType', type({ 'a?': 'true' })],
  json('', z.literal(true).optional()),
])('an optional true may be left unticked: %s', async (_, schema) => {
  expect(await all(['', 'a=false', 'a=on'], schema)).toEqual([undefined, undefined, true]);
});

test.each<Row>([
  zod('', z.literal(true).default(true)),
  zod3('', z3.literal(true).default(true)),
  valibot('', v.optional(v.literal(true), true)),
  ark('', 'true = true'),
  json('', z.literal(true).default(true)),
])('a default does not tick a box: %s', async (_, schema) => {
  expect(await submit('', schema)).toBe('refused');
});

describe('a union takes the option that accepts the value', () => {
  const uuid = '3f2b8c1e-5d4a-4b6f-9a7e-1c2d3e4f5a6b';

  test.each([
    zod('', z.union([z.uuid(), z.int()])),
    zod3('', z3.union([z3.string().trim().uuid(), z3.number()])),
    valibot('', v.union([v.pipe(v.string(), v.uuid()), v.number()])),
    ark('', 'string.uuid | number.integer'),
    json('', z.union([z.uuid(), z.int()])),
  ])('by format: %s', async (_, schema) => {
    expect(await all(['a=5', `a=${uuid}`, 'a=x'], schema)).toEqual([5, uuid, 'refused']);
  });

  test.each([
    zod('', z.union([z.string().length(5), z.number().max(99), z.bigint()])),
    zod3('', z3.union([z3.string().length(5), z3.number().max(99), z3.bigint()])),
    valibot('', v.union([v.pipe(v.string(), v.length(5)), v.pipe(v.number(), v.maxValue(99)), v.bigint()])),
  ])('by bounds: %s', async (_, schema) => {
    expect(await all(['a=00123', 'a=7', 'a=100'], schema)).toEqual(['00123', 7, 100n]);
  });

  test('by bounds, in the order that ArkType gives its options', async () => {
    expect(await all(['a=00123', 'a=7'], type({ a: 'string == 5 | number' }))).toEqual(['00123', 7]);
  });

  test('an ArkType type that contains itself shows its conversions', () => {
    const { tree } = scope({ tree: { due: 'string.date.parse', 'next?': 'tree' } }).export();
    expect(read('due=2030-W01&next.due=2030-W02', tree)).toEqual({ due: '2029-12-31', next: { due: '2030-01-07' } });
  });

  test('among lists and among objects', async () => {
    const lists = z.object({ a: z.array(z.uuid()).or(z.array(z.int())) });
    expect(await submit('a=1&a=2', lists)).toEqual([1, 2]);
    const objects = z.object({ a: z.object({ id: z.uuid() }).or(z.object({ id: z.int() })) });
    expect(await submit('a.id=1', objects)).toEqual({ id: 1 });
  });

  test('without running a refinement', () => {
    const refine = jest.fn(() => true);
    expect(read('a=5', z.object({ a: z.int().or(z.string().refine(refine)) }))).toEqual({ a: '5' });
    expect(refine).not.toHaveBeenCalled();
  });
});

describe('what a browser adds', () => {
  test.each<Row>([
    ['Zod 4', z.strictObject({ a: z.string() })],
    ['Zod 3', z3.object({ a: z3.string() }).strict()],
    ['Valibot', v.strictObject({ a: v.string() })],
    ['ArkType', type({ '+': 'reject', a: 'string' })],
    ['a record', z.record(z.string(), z.string())],
  ])('does not spoil a strict form: %s', (_, schema) => {
    expect(read('a=hi&a.dir=ltr&_charset_=UTF-8&go.x=1&go.y=2', schema)).toEqual({ a: 'hi' });
  });

  test('is there for a schema that asks', () => {
    const at = z.object({ x: z.int(), y: z.int() });
    const schema = z.object({ a: z.string(), 'a.dir': z.string(), _charset_: z.string(), at, go: z.boolean() });
    expect(read('a=&a.dir=rtl&_charset_=UTF-8&at.x=1&at.y=2&go.x=0&go.y=0', schema)).toEqual({
      a: '',
      'a.dir': 'rtl',
      _charset_: 'UTF-8',
      at: { x: 1, y: 2 },
      go: true,
    });
  });
});

describe('huge input', () => {
  test('issues are few and their paths short', () => {
    const form = Array.from({ length: 500 }, (_, index): [string, string] => [`${index}${'k'.repeat(5000)}`, 'x']);
    const { issues } = refusalOf(form, z.record(z.string(), z.number()));
    expect([issues?.length, issues?.[0]?.path]).toEqual([100, [`0${'k'.repeat(199)}…`]]);
  });

  test('nesting that would fill the stack is a 400, whatever the limit', () => {
    const { body } = toProblem(refusalOf(`a${'.a'.repeat(20_000)}=1`, z.looseObject({}), { depth: 1e6 }));
    expect([body.status, body.detail]).toEqual([400, 'A field name is nested more than 500 deep.']);
    const Tree: z.ZodType = z.lazy(() => z.object({ a: Tree.optional() }).or(z.object({ a: z.int() })));
    expect(JSON.stringify(read(`a${'.a'.repeat(499)}=1`, Tree, { depth: 500 }))).toContain('{"a":1}');
  });

  test('every line break of a long text is changed', () => {
    const { a } = read([['a', `x${'\r\n'.repeat(70_000)}`]], z.object({ a: z.string() })) as { a: string };
    expect([a.length, a.includes('\r')]).toEqual([70_001, false]);
  });
});
