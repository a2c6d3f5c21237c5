import { runInThisContext } from 'node:vm';
import type { Schema } from 'proviso';
import { parse } from 'proviso/extend';
import { z as z4 } from 'zod';
import { z as z3 } from 'zod3';
import { afterTest, misuseOf, tick } from '../contract/caught';

// Jest gives a test a copy of `process`, which hears of no rejection.
const realProcess = runInThisContext('process') as NodeJS.Process;
const parseNow = (schema: Schema, value: unknown) => parse(schema, value, { async: false });
const offline = async (): Promise<never> => {
  throw new Error('Offline');
};

describe.each([
  ['Zod 4', z4],
  ['Zod 3', z3 as unknown as typeof z4],
])('a synchronous parse with %s', (_, z) => {
  const refined = () => z.string().refine(offline);

  it.each<[string, () => Schema, unknown]>([
    ['refinement', refined, 'a'],
    ['transform', () => z.string().transform(offline), 'a'],
    ['refinement of a field', () => z.object({ name: refined() }), { name: 'a' }],
    ['refinement of an item', () => z.array(refined()), ['a']],
    ['refinement in a union', () => z.union([z.number(), refined()]), 'a'],
    ['refinement in a lazy schema', () => ((inner) => z.lazy(() => inner))(refined()), 'a'],
  ])('refuses an async %s, and leaves no rejection unhandled', async (_, make, value) => {
    const unhandled = jest.fn();
    realProcess.on('unhandledRejection', unhandled);
    afterTest(() => realProcess.off('unhandledRejection', unhandled));
    expect(misuseOf(() => parseNow(make(), value))).toBe('This schema is async, but must be synchronous here.');
    await tick();
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('leaves the schema fit for an async parse', async () => {
    const Name = z.string().transform(async (name) => name.toUpperCase());
    misuseOf(() => parseNow(Name, 'ada'));
    expect(await Name.parseAsync('ada')).toBe('ADA');
  });

  it('runs synchronous refinements and transforms', () => {
    const Name = z
      .string()
      .refine((name) => name !== '', 'Empty')
      .transform((name) => name.toUpperCase());
    expect([parseNow(Name, 'ada'), parseNow(Name, '')]).toEqual([
      { value: 'ADA' },
      { issues: [{ path: [], message: 'Empty' }] },
    ]);
  });

  it('makes no default that is not needed', () => {
    const nextId = jest.fn(() => 'b');
    expect(parseNow(z.string().default(nextId).refine(Boolean), 'a')).toEqual({ value: 'a' });
    expect(nextId).not.toHaveBeenCalled();
  });

  it('does not mind a part that is not defined yet, if the value does not need it', () => {
    const undefinedYet = z.lazy((): never => {
      throw new ReferenceError('Later is not defined');
    });
    expect(parseNow(z.array(undefinedYet), [])).toEqual({ value: [] });
  });
});

it('a lazy schema that makes a new one at each level is parsed', () => {
  const nested = (): z3.ZodTypeAny => z3.lazy(() => z3.array(nested()));
  expect(parseNow(nested(), [[]])).toEqual({ value: [[]] });
});
