import { isDeepStrictEqual } from 'node:util';
import { type } from 'arktype';
import { type Schema, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { refined } from 'proviso/verified';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { messageOf, paste, rejectionOf } from './outcome';

/** What a function is called with, when it is given `schema` through `args`. */
async function valuesOf(schema: Schema, runs = 40) {
  const values: unknown[] = [];
  const collect = withContract((value: unknown) => values.push(value), { name: 'collect', ensures: () => true });
  await checkContracts(collect, { args: [schema], seed: 1, runs });
  return values;
}

enum Level {
  Low,
  High,
}

const Tree: z.ZodType = z.object({ name: z.string(), children: z.lazy(() => z.array(Tree)) });
const Chain: z3.ZodTypeAny = z3.lazy(() => z3.object({ next: Chain.nullable() }));
const Nest: v.GenericSchema = v.object({ inner: v.optional(v.lazy(() => Nest)) });

const zodFormats = [
  ...['email', 'uuid', 'uuidv4', 'uuidv6', 'guid', 'url', 'httpUrl', 'hostname', 'emoji', 'nanoid', 'cuid2', 'ulid'],
  ...['ipv4', 'ipv6', 'cidrv4', 'cidrv6', 'mac', 'base64', 'base64url', 'hex', 'e164', 'jwt', 'creditCard', 'iban'],
  ...['currencyCode', 'int32', 'uint32', 'int64', 'uint64', 'float32', 'json', 'unknown'],
] as (keyof typeof z)[];
const zod3Formats = [
  'email',
  'url',
  'uuid',
  'cuid',
  'cuid2',
  'ulid',
  'nanoid',
  'datetime',
  'date',
  'time',
  'duration',
  'ip',
  'cidr',
  'base64',
  'jwt',
  'emoji',
] as const;
const valibotFormats = [
  'email',
  'url',
  'uuid',
  'isoDate',
  'isoDateTime',
  'isoTimestamp',
  'isoTime',
  'ip',
  'hexColor',
  'slug',
  'creditCard',
] as const;

const schemas: Record<string, Schema> = {
  ...Object.fromEntries(zodFormats.map((name) => [`Zod 4 ${name}`, (z[name] as () => Schema)()])),
  ...Object.fromEntries(zod3Formats.map((name) => [`Zod 3 ${name}`, z3.string()[name]()])),
  ...Object.fromEntries(
    valibotFormats.map((name) => [
      `Valibot ${name}`,
      v.pipe(v.string(), (v[name] as () => v.GenericValidation<string>)()),
    ]),
  ),
  'Zod 4 ISO formats': z.tuple([z.iso.date(), z.iso.time(), z.iso.datetime({ precision: 3 }), z.iso.duration()]),
  'Zod 4 open interval': z.number().gt(0).lt(0.0001),
  'Zod 4 far from zero': z.tuple([z.int().min(1e15), z.number().max(-1e12), z.bigint().gt(10n ** 30n)]),
  'Zod 4 multiples': z.tuple([
    z.number().multipleOf(0.05),
    z.int().multipleOf(7).multipleOf(3),
    z.bigint().multipleOf(5n),
  ]),
  'Zod 4 dates': z.tuple([z.date().min(new Date('2200-01-01')), z.date().max(new Date('1900-01-01'))]),
  'Zod 4 affixes': z.string().startsWith('inv_').includes('-').endsWith('.pdf').length(14),
  'Zod 4 company address': z.email().endsWith('@corp.example'),
  'Zod 4 password': z
    .string()
    .min(12)
    .regex(/^(?=.*[A-Z])(?=.*\d).+$/),
  'Zod 4 long pattern': z
    .string()
    .min(30)
    .regex(/^[a-f]+$/i),
  'Zod 4 template': z.templateLiteral(['order-', z.int()]),
  'Zod 4 rare fields': z.array(z.object({ id: z.int().refine((n) => n % 7 === 3) })).min(12),
  'Zod 4 collections': z.tuple([z.set(z.int()).min(2), z.map(z.uuid(), z.date())], z.boolean()),
  'Zod 4 records': z.tuple([
    z.record(z.string(), z.int()),
    z.record(z.enum(['a', 'b']), z.null()),
    z.partialRecord(z.enum(['a']), z.int()),
  ]),
  'Zod 4 optional': z.strictObject({ a: z.int().optional(), b: z.int().exactOptional(), c: z.enum(Level).nullish() }),
  'Zod 4 union': z.discriminatedUnion('kind', [z.object({ kind: z.literal('a') }), z.object({ kind: z.literal(2) })]),
  'Zod 4 intersection': z.object({ a: z.int() }).and(z.object({ b: z.email() })),
  'Zod 4 pipes': z.tuple([z.string().pipe(z.email()), z.preprocess((value) => value, z.int())]),
  'Zod 4 recursion': Tree,
  'Zod 4 async': z.int().refine(async (n) => n % 2 === 0),
  'refined Zod 4': refined('Period', z.object({ from: z.date(), cents: z.bigint().positive() })),
  'refined Zod 3': refined('Count', z3.number().int().positive()),
  'refined Valibot, twice': refined('Login', refined('Email', v.pipe(v.string(), v.email()))),
  'refined ArkType': refined('Share', type('0 < number < 1')),
  'Zod Mini': mini.object({
    name: mini.string().check(mini.minLength(3)),
    tags: mini.optional(mini.array(mini.email())),
  }),
  'Zod 3 scalars': z3.tuple([
    z3.number().int().positive(),
    z3.number().multipleOf(0.01),
    z3.bigint().min(5n),
    z3.date().min(new Date(9e12)),
    z3.nativeEnum(Level),
  ]),
  'Zod 3 strings': z3.tuple([
    z3.string().startsWith('a').includes('x').length(5),
    z3
      .string()
      .regex(/^[A-Z]{3}$/)
      .brand('Code'),
  ]),
  'Zod 3 collections': z3.object({
    a: z3.array(z3.enum(['x', 'y'])).length(2),
    b: z3.set(z3.string()).min(1).optional(),
    c: z3.record(z3.boolean()),
    d: z3.map(z3.string(), z3.literal(1)),
  }),
  'Zod 3 recursion': Chain,
  'Valibot scalars': v.tuple([
    v.pipe(v.number(), v.integer(), v.gtValue(100)),
    v.pipe(v.date(), v.minValue(new Date(9e12))),
    v.pipe(v.string(), v.trim(), v.startsWith('a'), v.length(4)),
    v.enum(Level),
  ]),
  'Valibot collections': v.strictObject({
    a: v.pipe(v.array(v.picklist(['x', 'y'])), v.nonEmpty()),
    b: v.nullish(v.set(v.bigint())),
    c: v.record(v.string(), v.boolean()),
    d: v.variant('k', [v.object({ k: v.literal(1) })]),
  }),
  'Valibot recursion': Nest,
  'ArkType scalars': type({
    email: 'string.email',
    id: 'string.uuid',
    n: '0 < number.integer <= 5',
    d: 'Date',
    b: 'bigint',
    u: 'undefined',
  }),
  'ArkType collections': type({
    'a?': "('x' | 'y')[] >= 1",
    r: 'Record<string, number>',
    t: ['string', 'boolean | null'],
  }),
  'ArkType predicate': type('number.integer').narrow((n) => n % 2 === 1),
  'ArkType recursion': type.module({ node: { 'children?': 'node[]' } }).node,
};

describe('success', () => {
  test.each(Object.entries(schemas))('%s gives varied values that fit', async (_name, schema) => {
    const values = await valuesOf(schema);
    const verdicts = await Promise.all(values.map((value) => schema['~standard'].validate(value)));

    expect(verdicts.flatMap(({ issues }) => issues ?? [])).toEqual([]);
    expect(values.some((value) => !isDeepStrictEqual(value, values[0]))).toBe(true);
  });

  test('the ends of a range are tried', async () => {
    expect(await valuesOf(z.int().min(-7777).max(123_456), 500)).toEqual(expect.arrayContaining([-7777, 0, 123_456]));
    expect(await valuesOf(z.int().gt(17).lt(9999), 500)).toEqual(expect.arrayContaining([18, 9998]));
    const lengths = (await valuesOf(z.string().min(2).max(255), 200)).map((text) => (text as string).length);
    expect(lengths).toEqual(expect.arrayContaining([2, 255]));
  });

  test('addresses stay in the reserved domains, also while they are shrunk', async () => {
    const hosts = new Set<string>();
    const notify = withContract(
      (email: string, url: string) => hosts.add(email.split('@')[1]!).add(new URL(url).host),
      {
        name: 'notify',
        ensures: () => false,
      },
    );
    await rejectionOf(checkContracts(notify, { args: [z.email(), z.url()], seed: 1 }));
    expect([...hosts].filter((host) => !/(^|\.)example\.(com|org)$/.test(host))).toEqual([]);
  });

  test('an optional field is sometimes there and sometimes not', async () => {
    const keys = (await valuesOf(z.object({ note: z.string().optional() }))).map((value) =>
      Object.keys(value as object),
    );
    expect(keys).toEqual(expect.arrayContaining([[], ['note']]));
  });

  test('a parameter gets the output of a schema in args', async () => {
    const values = await valuesOf(z.string().transform((text) => text.length));
    expect(new Set(values.map((value) => typeof value))).toEqual(new Set(['number']));
  });

  test("a function's own schema gets input, and parses it once", async () => {
    const toCents = z
      .int()
      .min(1)
      .transform((euros) => euros * 100);
    const pay = withContract((cents: number) => cents, {
      name: 'pay',
      requires: toCents,
      ensures: ({ result }) => result > 100,
    });
    const failure = await rejectionOf(checkContracts(pay, { seed: 1 }));

    expect(failure.details).toEqual({ seed: 1, sequence: 'pay(1);' });
    expect((await paste(failure, { pay })).code).toBe('POSTCONDITION_FAILED');
  });
});

describe('misuse', () => {
  const cannotMake = (reason: string) =>
    `checkContracts(collect): cannot make parameter value of collect: ${reason}. Pass { args: [source] }, ` +
    'where source is a schema, a fast-check arbitrary, or a function that makes the value.';
  const homeMade: Schema = { '~standard': { version: 1, vendor: 'home-made', validate: (value) => ({ value }) } };

  test.each([
    [
      z.object({ lines: z.array(z.object({ file: z.instanceof(Blob) })) }),
      'its schema at lines[].file (instance of Blob) does not describe its values',
    ],
    [
      z.object({ pin: z.string().refine((pin) => pin === 'open sesame') }),
      'its schema at pin refused 2000 generated values in a row',
    ],
    [z.int().min(5).max(4), 'its schema refused 2000 generated values in a row'],
    [z.never(), 'no finite value fits its schema'],
    [homeMade, 'its schema (home-made) does not describe its values'],
  ] as [Schema, string][])('a schema without usable values names the place (%#)', async (schema, reason) => {
    expect(await messageOf(valuesOf(schema))).toBe(cannotMake(reason));
  });

  test('an async check that refuses everything does not pass', async () => {
    expect(await messageOf(valuesOf(z.int().refine(async () => false)))).toBe(
      'checkContracts(collect) tested too little to pass:\n\n' +
        'collect was called 0 times, and a pass takes at least 4 past its preconditions.\n' +
        'Raise runs.\nIf its schema has an async check that refuses most values, pass an arbitrary in args.\n\n' +
        'Repeat this check with { seed: 1 }.',
    );
  });
});
