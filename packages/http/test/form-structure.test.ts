import { expectTypeOf } from 'expect-type';
import fc from 'fast-check';
import { ContractUsageError, ContractViolationError, withContract } from 'proviso';
import { readForm, toProblem } from 'proviso/http';
import { z } from 'zod';
import { formOf, read, refusalOf } from './forms';

const Tags = z.object({ tags: z.array(z.string()) });
const Order = z.object({ lines: z.array(z.object({ price: z.number() })) });
const Anything = z.looseObject({});

describe('success', () => {
  test.each([
    ['', []],
    ['tags=a', ['a']],
    ['tags=a&tags=b', ['a', 'b']],
    ['tags[]=a&tags[]=b', ['a', 'b']],
    ['tags[1]=b&tags[0]=a', ['a', 'b']],
    ['tags=&tags=a', ['a']],
  ])('the list %j', (form, tags) => {
    expect(read(form, Tags)).toStrictEqual({ tags });
  });

  test.each(['lines[0].price', 'lines.0.price', 'lines[0][price]'])('the nested name %s', (name) => {
    expect(read([[name, '5']], Order)).toStrictEqual({ lines: [{ price: 5 }] });
  });

  test('rows keep their numbers across a gap', () => {
    expect(read('lines[1].price=5', Order)).toStrictEqual({ lines: [{}, { price: 5 }] });
  });

  test("a schema's key may hold a dot", () => {
    expect(read('a.b=1', z.object({ 'a.b': z.number() }))).toStrictEqual({ 'a.b': 1 });
  });

  test('an optional group that is all blank is left out', () => {
    const address = z.object({ city: z.string(), main: z.boolean() });
    const schema = z.object({ a: address.optional(), b: address.nullable(), c: address });
    expect(read('a.city=&b.city=&c.city=', schema)).toStrictEqual({ b: null, c: { city: '', main: false } });
  });

  test('a group of unticked boxes does not fall back on its default', () => {
    const schema = z.object({
      mail: z.object({ news: z.boolean() }).default({ news: true }),
      days: z.record(z.enum(['sat', 'sun']), z.boolean()),
    });
    expect(read('days.sat=on', schema)).toStrictEqual({ mail: { news: false }, days: { sat: true, sun: false } });
  });

  test('a checkbox may be the discriminator', () => {
    const schema = z.discriminatedUnion('ship', [
      z.object({ ship: z.literal(true), code: z.string() }),
      z.object({ ship: z.literal(false), code: z.number() }),
    ]);
    expect(read('ship=on&code=1', schema)).toStrictEqual({ ship: true, code: '1' });
    expect(read('code=1', schema)).toStrictEqual({ ship: false, code: 1 });
  });

  test("React's keys are dropped, and other unknown fields are the schema's to judge", () => {
    const form = '$ACTION_ID_1a=&$ACTION_REF_1=&$ACTION_1:0={}&$ACTION_KEY=k&a=1&b[]=2&c[0].d=3&e[7]=4&f=';
    expect(read(form, Anything)).toStrictEqual({ a: '1', b: ['2'], c: [{ d: '3' }], e: { 7: '4' } });
  });

  test('no name reaches a prototype', () => {
    const form = '__proto__.admin=1&a[__proto__][admin]=1&__proto__=1&constructor.prototype.admin=1&toString=x';
    const value = read(form, Anything) as object;
    expect(JSON.stringify(value)).toBe('{"constructor":{"prototype":{"admin":"1"}},"toString":"x"}');
    expect('admin' in value || 'admin' in {}).toBe(false);
  });

  test('a contract parses the result once', () => {
    const Price = z.object({ cents: z.number().transform((euros) => euros * 100), unit: z.string().default('EUR') });
    const charge = withContract((price: z.infer<typeof Price>) => price, { requires: Price });
    expect(charge(readForm(new URLSearchParams('cents=2'), Price))).toEqual({ cents: 200, unit: 'EUR' });
  });

  test('the result is unknown until it is handed to a parameter that fits', () => {
    const unchecked = readForm(formOf(''), Tags);
    expectTypeOf(unchecked).toBeUnknown();
    const count = (input: { tags: number[] }) => input.tags.length;
    // @ts-expect-error The schema gives strings.
    expect(count(readForm(formOf('tags=a'), Tags))).toBe(1);
  });

  test('any form is either read or refused', () => {
    const part = fc.constantFrom('lines', 'price', 'tags', '.', '[', ']', '[]', '[0]', '.3', '.price', '__proto__');
    const name = fc.array(part, { maxLength: 5 }).map((parts) => parts.join(''));
    const entries = fc.array(fc.tuple(name, fc.constantFrom('', '1', 'a')), { maxLength: 4 });
    const schema = Order.extend({ tags: z.array(z.string()).or(Order), price: z.number().optional() });
    const holds = (form: [string, string][]) => {
      try {
        return Object.getPrototypeOf(read(form, schema)) === Object.prototype;
      } catch (error) {
        return error instanceof ContractViolationError;
      }
    };
    fc.assert(fc.property(entries, holds), { seed: 1, numRuns: 2000 });
  });
});

describe('violation', () => {
  test('all unreadable fields are reported at once, as a 400', () => {
    const { status, body } = toProblem(refusalOf('lines[0].price=a&lines[1].price=1&lines[1].price=2', Order));
    expect([status, body.code, body.issues]).toEqual([
      400,
      'VALIDATION_FAILED',
      [
        { path: ['lines', 0, 'price'], message: 'Enter a number, such as 1500 or 1.5' },
        { path: ['lines', 1, 'price'], message: 'This field takes one value, but got several' },
      ],
    ]);
  });

  test.each([
    ['lines.first.price=1', ['lines']],
    ['lines=1&lines[0].price=1', ['lines']],
    ['lines[0]=1', ['lines', 0]],
    ['lines[0].price[0]=1', ['lines', 0, 'price']],
  ])('%s does not fit, and is not dropped', (form, path) => {
    expect(refusalOf(form, Order).issues).toEqual([
      { path, message: 'This field was not sent in the form that is expected' },
    ]);
  });

  const many = (count: number) => 'tags=a&'.repeat(count);
  const deep = (parts: number) => `a${'.a'.repeat(parts - 1)}=1`;
  const Grid = z.object({ grid: z.array(z.array(z.string())) });

  test.each([
    [many(1001), Tags, 'The form has more than 1000 fields.'],
    ['grid[0][600]=a&grid[1][600]=a', Grid, 'The form has more than 1000 fields.'],
    [deep(11), Anything, 'A field name is nested more than 10 deep.'],
    [deep(100_000), Anything, 'A field name is nested more than 10 deep.'],
    ['tags[1000]=a', Tags, 'A list in the form has an index above 999.'],
    ['tags[99999999999999999999]=a', Tags, 'A list in the form has an index above 999.'],
    [
      'lines[][price]=1',
      Order,
      'The field name "lines[][price]" cannot be read. Write it like lines[0].price or tags[].',
    ],
  ])('a form past a limit is refused whole (%#)', (form, schema, detail) => {
    const { body } = toProblem(refusalOf(form, schema));
    expect(body).toEqual({ type: 'about:blank', title: 'Bad Request', status: 400, code: 'FORM_UNREADABLE', detail });
  });

  test('a form at the limits is read, and the limits can be moved', () => {
    const lengthOf = (value: unknown) => (value as { tags: string[] }).tags.length;
    expect(lengthOf(read(many(1000), Tags))).toBe(1000);
    expect(lengthOf(read('tags[999]=a', Tags))).toBe(1000);
    expect(read(deep(10), Anything)).toHaveProperty('a.a.a.a.a.a.a.a.a.a', '1');
    expect(lengthOf(read('tags[1500]=a', Tags, { fields: 2000, index: 1500, depth: undefined }))).toBe(1501);
    expect(refusalOf('a.b=1', Anything, { depth: 1 }).reason).toBe('A field name is nested more than 1 deep.');
  });
});

describe('misuse', () => {
  const opaque = { '~standard': { version: 1, vendor: 'acme', validate: (value: unknown) => ({ value }) } } as const;

  test.each([
    [
      () => readForm(null as never, Tags),
      'readForm needs a FormData or URLSearchParams as its first argument, but got null. ' +
        'For the text of a request body, use new URLSearchParams(body). ' +
        'Under useActionState the form is the second argument of the action, after the previous result.',
    ],
    [() => read('', undefined as never), 'readForm needs a schema as its second argument.'],
    [() => read('', z.string()), 'readForm needs the schema of an object, with a key for each field of the form.'],
    [
      () => read('', opaque),
      'readForm cannot see the fields of a schema from "acme". ' +
        'Use Zod, Valibot, ArkType or another library that implements Standard JSON Schema.',
    ],
    [
      () => read('', Tags, { size: 1 } as never),
      "readForm: there is no option 'size'. The options are fields, depth, index.",
    ],
    [
      () => read('', Tags, { fields: NaN }),
      'The fields option of readForm must be a whole number of at least 0, but is NaN.',
    ],
  ])('is a usage error (%#)', (call, message) => {
    expect(call).toThrow(ContractUsageError);
    expect(call).toThrow(new ContractUsageError(message));
  });
});
