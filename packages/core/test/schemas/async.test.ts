import { configure, contract, validates, withContract, type Schema } from 'proviso';
import { parse } from 'proviso/extend';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { caught, misuseOf, rejectionOf } from '../contract/caught';

const isFree = jest.fn(async (name: unknown) => name !== 'taken');
beforeEach(() => isFree.mockClear());

const free = z.string().refine(isFree, 'is taken');
const free3 = z3.string().refine(isFree, 'is taken');

describe.each<[string, Schema<unknown, string>]>([
  ['Zod 4', free],
  ['zod/mini', mini.string().check(mini.refine(isFree, 'is taken'))],
  ['Zod 3', free3],
  ['Valibot', v.pipeAsync(v.string(), v.checkAsync<string, string>(isFree, 'is taken'))],
])('an async refinement of %s', (_, schema) => {
  it.each(['requires', 'ensures'])('runs once in %s', async (clause) => {
    const register = withContract(async (name: string) => name, { [clause]: schema });
    await expect(register('ada')).resolves.toBe('ada');
    expect((await rejectionOf(register('taken'))).issues).toEqual([{ path: [], message: 'is taken' }]);
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  it('is a usage error in a sync call', () => {
    expect(misuseOf(() => withContract((name: string) => name, { name: 'register', requires: schema })('ada'))).toBe(
      'The condition validates(schema) in requires of register returned a promise. ' +
        'register is synchronous, so it cannot wait: make it async, or add async: true if it returns a promise.',
    );
  });
});

describe('Zod', () => {
  const Tree: z.ZodType = z.object({
    get children() {
      return z.array(Tree);
    },
    name: free,
  });

  it.each<[string, Schema, unknown]>([
    ['object', z.object({ a: z.number(), b: free }), { a: 1, b: 'x' }],
    ['catchall', z.object({}).catchall(free), { a: 'x' }],
    ['array', z.array(free), ['x']],
    ['tuple', z.tuple([z.number(), free]), [1, 'x']],
    ['rest', z.tuple([z.number()], free), [1, 'x']],
    ['union', z.union([z.number(), free]), 'x'],
    ['left', z.intersection(free, z.string()), 'x'],
    ['right', z.intersection(z.string(), free), 'x'],
    ['key', z.map(free, z.number()), new Map([['x', 1]])],
    ['value', z.record(z.string(), free), { a: 'x' }],
    ['optional', free.optional(), 'x'],
    ['pipe in', free.pipe(z.string()), 'x'],
    ['pipe out', z.string().pipe(free), 'x'],
    ['second check', z.string().min(1).refine(isFree), 'x'],
    ['transform', z.string().transform(isFree), 'x'],
    ['codec', z.codec(z.string(), z.boolean(), { decode: isFree, encode: String }), 'x'],
    ['lazy', z.lazy(() => free), 'x'],
    ['custom', z.custom(isFree), 'x'],
    ['recursion', Tree, { children: [], name: 'x' }],
    ['3 object', z3.object({ a: free3 }), { a: 'x' }],
    ['3 array', z3.array(free3), ['x']],
    ['3 branded', free3.brand('Name'), 'x'],
    ['3 pipeline', z3.string().pipe(free3), 'x'],
  ])('runs a function once wherever it is: %s', async (_, schema, value) => {
    expect(await parse(schema, value, { async: true })).toHaveProperty('value');
    expect(isFree).toHaveBeenCalledTimes(1);
  });

  const Plain: z.ZodType = z.object({
    get next() {
      return Plain.optional();
    },
  });

  it.each<[Schema, unknown]>([
    [
      z.object({ a: z.string().min(1).max(5).trim(), b: z.int().gt(0).lt(9).multipleOf(2).nullable() }),
      { a: 'x', b: 2 },
    ],
    [
      z
        .array(z.enum(['a']))
        .length(1)
        .readonly(),
      ['a'],
    ],
    [z.discriminatedUnion('k', [z.object({ k: z.literal(1), to: z.string().email() })]), { k: 1, to: 'a@b.co' }],
    [z.set(z.string().pipe(z.string())).min(1).size(1), new Set(['a'])],
    [
      z3.object({ a: z3.string().min(1).pipe(z3.string()), b: z3.tuple([z3.nativeEnum({ A: 1 })]) }),
      { a: 'x', b: [1] },
    ],
    [Plain, {}],
  ])('%#: does not wait for a schema that cannot be async', (schema, value) => {
    expect(parse(schema, value, { async: true })).toEqual({ value });
  });

  it('waits for a schema that it cannot look into', async () => {
    const opaque = { '~standard': free['~standard'], safeParseAsync: (value: unknown) => free.safeParseAsync(value) };
    expect(await parse(opaque, 'x', { async: true })).toEqual({ value: 'x' });
    expect(isFree).toHaveBeenCalledTimes(1);
  });

  it('copes with a shape that never ends', async () => {
    const endless = (): z3.ZodTypeAny =>
      z3.object({
        get next() {
          return endless().optional();
        },
      });
    expect(await parse(endless(), { next: {} }, { async: true })).toEqual({ value: { next: {} } });
  });

  it.each([new TypeError('oops'), undefined])('lets %p from a refinement reach the caller', async (error) => {
    const requires = z.string().refine(() => {
      throw error;
    });
    expect(caught(() => withContract((name: string) => name, { requires })('a'))).toBe(error);
    await expect(withContract(async (name: string) => name, { requires })('a')).rejects.toBe(error);
  });
});

it('goes on to the next argument after waiting for one', async () => {
  const join = withContract(async (a: string, b: string) => a + b, { requires: validates(free, z.string().trim()) });
  await expect(join('a', ' b ')).resolves.toBe('ab');
  expect((await rejectionOf(join('a', 1 as never))).details).toEqual({ argument: 1 });
});

it('awaits a schema in the invariants of an async method, as an assertion', async () => {
  class User {
    name = 'ada';

    @contract({ invariants: z.object({ name: free }) })
    async rename(name: string) {
      this.name = name;
    }
  }
  await new User().rename('bob');
  expect(isFree).toHaveBeenCalledTimes(2);
  expect((await rejectionOf(new User().rename('taken'))).issues).toEqual([{ path: ['name'], message: 'is taken' }]);
  configure({ mode: 'off' });
  await expect(new User().rename('taken')).resolves.toBeUndefined();
});
