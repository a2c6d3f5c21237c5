import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import fc from 'fast-check';
import { configure, contract, ContractError, ContractUsageError, validates, withContract } from 'proviso';
import { attempt, createVerified, refined, type Infer, type Verified } from 'proviso/verified';
import * as v from 'valibot';
import { z } from 'zod';

const Positive = refined('Positive', (n: number) => n > 0);
type Positive = Infer<typeof Positive>;

const Even = refined('Even', { 'is whole': Number.isInteger, 'is even': (n: number) => n % 2 === 0 });
type Even = Infer<typeof Even>;

const Email = refined('Email', z.string().trim().toLowerCase().includes('@', 'needs an @'));
type Email = Infer<typeof Email>;

const Money = refined('Money', z.object({ cents: z.int().min(0, 'is negative'), currency: z.string() }));
type Money = Infer<typeof Money>;

afterEach(() => configure({ mode: 'enforce' }));

describe('success', () => {
  test('the value is not wrapped', () => {
    expect(Positive(5)).toBe(5);
    expect(Positive.is(5)).toBe(true);
    expect(Positive.verify(5)).toEqual({ valid: true, value: 5 });
    expect(Positive.name).toBe('Positive');
  });

  test('a schema gives the parsed value', () => {
    expect(Email(' A@B ')).toBe('a@b');
    expect(refined('Port', v.pipe(v.string(), v.transform(Number)))('80')).toBe(80);
    expect(refined('Port', type('string.integer.parse'))('80')).toBe(80);
  });

  test('it is a Standard Schema', () => {
    expect(Email['~standard']).toMatchObject({ version: 1, vendor: 'proviso' });
    expect(Email['~standard'].validate('A@B')).toEqual({ value: 'a@b' });
    expect(createVerified(Email)('A@B')).toEqual({ valid: true, value: 'a@b' });
  });

  test('the four ways to ask agree', () => {
    const agree = fc.property(fc.oneof(fc.integer(), fc.double()), (n) => {
      const answers = [Even.is(n), Even.verify(n).valid, attempt(() => Even(n)).valid, createVerified(Even)(n).valid];
      expect(answers).toEqual(Array(4).fill(n % 2 === 0));
    });
    fc.assert(agree, { seed: 1 });
  });
});

describe('is, with a schema', () => {
  class Box {
    #content: number;
    constructor(content: number) {
      this.#content = content;
    }
    clamped(): Box {
      return this.#content < 0 ? new Box(0) : this;
    }
  }
  const Clamped = z.instanceof(Box).transform((box) => box.clamped());
  const circle = () => {
    const node: { next?: unknown } = {};
    return Object.assign(node, { next: node });
  };

  test.each<[string, z.ZodType, unknown, unknown]>([
    ['coerced', z.coerce.number(), 5, '5'],
    ['trimmed, deep down', z.object({ tags: z.array(z.string().trim()) }), { tags: ['a'] }, { tags: [' a'] }],
    ['given a default', z.object({ n: z.number().default(1) }), { n: 2 }, {}],
    ['stripped', z.object({ n: z.number() }), { n: 1 }, { n: 1, admin: true }],
    ['filtered', z.array(z.number()).transform((list) => list.filter(Boolean)), [1], [1, 0]],
    ['moved in time', z.date().transform((date) => new Date(Math.max(+date, 5))), new Date(9), new Date(1)],
    ['changed in a map', z.map(z.number(), z.string().trim()), new Map([[1, 'a']]), new Map([[1, ' a']])],
    ['changed in a set', z.set(z.string().trim()), new Set(['a']), new Set([' a'])],
    ['made a set', z.any().transform((list) => new Set(list)), new Set([1]), [1]],
    ['changed in private', Clamped, new Box(1), new Box(-1)],
    ['made circular', z.unknown().transform(circle), circle(), { next: {} }],
  ])('is false of a value that would be %s', (_, schema, unchanged, changed) => {
    const Type = refined('Type', schema as z.ZodType<object>);
    expect(Type.verify(changed).valid).toBe(true);
    expect([Type.is(unchanged), Type.is(changed)]).toEqual([true, false]);
  });
});

describe('violation', () => {
  test('a predicate', () => {
    expect(() => Positive(-1)).toThrow(
      expect.objectContaining({
        message: 'Precondition of Positive failed: must be a valid Positive\n  (n) => n > 0\n  value = -1',
        type: 'precondition',
        blame: 'caller',
        contractName: 'Positive',
      }),
    );
  });

  test('a label', () => {
    expect(() => Even(3)).toThrow(expect.objectContaining({ label: 'is even', reason: 'is even' }));
  });

  test('a ContractError', () => {
    const Stocked = refined('Stocked', (_: string) => new ContractError('is sold out', { code: 'SOLD_OUT' }));
    expect(() => Stocked('hat')).toThrow(expect.objectContaining({ code: 'SOLD_OUT', reason: 'is sold out' }));
  });

  test('a schema', () => {
    expect(() => Money({ cents: -1, currency: 'EUR' })).toThrow(
      expect.objectContaining({ code: 'VALIDATION_FAILED', issues: [{ path: ['cents'], message: 'is negative' }] }),
    );
  });

  test('the stack starts at the caller', () => {
    const outcome = attempt(() => Positive(-1));
    expect(outcome.valid || outcome.error?.stack?.match(/^ +at .*/m)?.[0]).toContain('refined.test.ts');
  });

  test('an issue never quotes the source', () => {
    expect(Positive['~standard'].validate(0)).toEqual({ issues: [{ path: [], message: 'must be a valid Positive' }] });
  });

  test.each(['report', 'off'] as const)('the mode %s changes nothing', (mode) => {
    configure({ mode });
    expect(() => Positive(-1)).toThrow('must be a valid Positive');
  });
});

describe('in a contract', () => {
  class Mailer {
    @contract({ requires: Email })
    send(to: Email): string {
      return to;
    }

    @contract({ requires: validates(Positive, Even), ensures: Positive })
    subtract(a: Positive, b: Even): number {
      return a - b;
    }
  }

  test('requires gives the body the parsed value', () => {
    expect(new Mailer().send(' A@B ' as Email)).toBe('a@b');
  });

  test.each(['enforce', 'off'] as const)('requires refuses a cast in the mode %s', (mode) => {
    configure({ mode });
    expect(() => new Mailer().subtract(Positive(5), 3 as Even)).toThrow(
      expect.objectContaining({
        code: 'VALIDATION_FAILED',
        issues: [{ path: [], message: 'Requirement not met: is even' }],
      }),
    );
  });

  test('ensures checks the result', () => {
    expect(new Mailer().subtract(Positive(5), Even(2))).toBe(3);
    expect(() => new Mailer().subtract(Positive(1), Even(2))).toThrow(
      expect.objectContaining({ code: 'OUTPUT_VALIDATION_FAILED', blame: 'implementation' }),
    );
  });

  test('it may guard a plain parameter', () => {
    const root = withContract((n: number) => Math.sqrt(n), { requires: Positive });
    expect(root(4)).toBe(2);
    expect(attempt(() => root(-4))).toMatchObject({ reason: 'must be a valid Positive' });
  });
});

describe('misuse', () => {
  test.each([
    [Number.isInteger, 'a function'],
    ['', 'an empty string'],
  ])('%p is no name', (name, kind) => {
    expect(() => refined(name as 'Name', Number.isInteger)).toThrow(
      new ContractUsageError(
        `refined needs the name of the type first, as in refined('Positive', rule), but got ${kind}.`,
      ),
    );
  });

  test('a missing rule', () => {
    expect(() => refined('Name', undefined as never)).toThrow(
      new ContractUsageError(
        "refined('Name') needs a predicate, an object of labelled predicates or a schema, but got undefined.",
      ),
    );
  });
});

describe('types', () => {
  test('a refined value is still its base', () => {
    expectTypeOf<Positive>().toExtend<number>();
    expectTypeOf<Money>().toExtend<{ cents: number; currency: string }>();
    expectTypeOf(Positive.verify(1)).toEqualTypeOf<Verified<Positive, number>>();
    expectTypeOf(Email.verify(null)).toEqualTypeOf<Verified<Email>>();
    expectTypeOf(refined('Text', (x: unknown) => typeof x === 'string')('')).toExtend<string>();
    expectTypeOf(refined('Real', (date: Date) => !Number.isNaN(+date))(new Date(0))).toExtend<Date>();
  });

  test('is narrows, and checks add up', () => {
    const n = Math.abs(2);
    if (Positive.is(n) && Even.is(n)) expectTypeOf(n).toExtend<Positive & Even>();
    else expectTypeOf(n).toExtend<number>();
    const outside: unknown = 'a@b';
    if (Email.is(outside)) expectTypeOf(outside).toEqualTypeOf<Email>();
    const Small = refined('Small', (n: Positive) => n < 10);
    expectTypeOf(Small(Positive(1))).toExtend<Positive>();
    expectTypeOf<Positive>().not.toExtend<Infer<typeof Small>>();
  });

  test('what must not compile', () => {
    const Filled = refined('Filled', (list: number[]) => list.length > 0);
    void ((money: Money, outside: unknown, name: string): unknown => [
      // @ts-expect-error a plain number
      5 satisfies Positive,
      // @ts-expect-error another refinement of the same base
      Even(2) satisfies Positive,
      // @ts-expect-error arithmetic leaves the type
      (Positive(1) - Positive(2)) satisfies Positive,
      // @ts-expect-error a plain object
      { cents: 1, currency: 'EUR' } satisfies Money,
      // @ts-expect-error a changed copy
      { ...money, cents: -1 } satisfies Money,
      // @ts-expect-error a write
      (money.cents = -1),
      // @ts-expect-error a change to an array
      Filled([1]).pop(),
      // @ts-expect-error another base
      Positive('5'),
      // @ts-expect-error a predicate trusts its parameter's type
      Positive.is(outside),
      // @ts-expect-error the schema's input has a currency
      Money({ cents: 1 }),
      // @ts-expect-error null cannot carry a brand
      refined('Maybe', z.string().nullable()),
      // @ts-expect-error a name that is not a literal would match every other
      refined(name, (n: number) => n > 0),
      // @ts-expect-error the parameter is another refinement
      withContract((n: Even) => n, { requires: Positive }),
    ]);
  });
});
