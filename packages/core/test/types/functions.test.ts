import { expectTypeOf } from 'expect-type';
import {
  ContractViolationError,
  ensure,
  getContracts,
  guard,
  observe,
  precondition,
  withContract,
  type Issue,
} from 'proviso';
import { mask, parse } from 'proviso/extend';
import { z } from 'zod';

it('withContract types the record, and keeps the type of the function', async () => {
  async function find(this: { table: string }, id: number, _fresh?: boolean) {
    return `${this.table} ${id}`;
  }
  const checked = withContract(find, {
    requires: guard(({ input }) => !!expectTypeOf(input).toEqualTypeOf<number>()),
    old: ({ self }) => self.table,
    ensures: ({ self, args, result, old }) => {
      expectTypeOf(self).toEqualTypeOf<{ table: string }>();
      expectTypeOf(args).toEqualTypeOf<readonly [id: number, fresh?: boolean]>();
      expectTypeOf({ result, old }).toEqualTypeOf<{ result: string; old: string }>();
      return true;
    },
  });
  expectTypeOf(checked).toEqualTypeOf(find);
  await expect(checked.call({ table: 'users' }, 1)).resolves.toBe('users 1');
});

it('withContract keeps a function generic', () => {
  const first = withContract(<T>(items: T[]) => items[0]!, {
    requires: ({ input }) => !!expectTypeOf(input).toEqualTypeOf<unknown[]>(),
  });
  expectTypeOf(first([1])).toEqualTypeOf<number>();
  expect(first(['a'])).toBe('a');
});

it('precondition and ensure narrow', () => {
  function size(value: string | number | undefined) {
    precondition(value !== undefined, 'it is given');
    expectTypeOf(value).toEqualTypeOf<string | number>();
    ensure(typeof value === 'string', 'it is text');
    return value.length;
  }
  expect(size('ab')).toBe(2);
});

it('parse gives the output of the schema, and a promise only where it may wait', () => {
  const Length = z.string().transform((text) => text.length);
  const parsed = parse(Length, 'ab', { async: false });
  if (!parsed.issues) expectTypeOf(parsed.value).toEqualTypeOf<number>();
  expectTypeOf(parse(Length, 'ab', { async: true })).toEqualTypeOf<typeof parsed | Promise<typeof parsed>>();
  expect(parsed).toEqual({ value: 2 });
});

it('what could be anything is unknown, never any', () => {
  expectTypeOf<ContractViolationError['cause']>().toBeUnknown();
  expectTypeOf<ContractViolationError['details'][string]>().toBeUnknown();
  expectTypeOf<ContractViolationError['issues']>().toEqualTypeOf<readonly Issue[] | undefined>();
  expectTypeOf(mask).returns.toBeUnknown();
  expectTypeOf(observe).parameter(0).parameter(0).toHaveProperty('error').toBeUnknown();
  const { members } = getContracts(
    withContract(() => 1, { requires: guard(({ self }) => !!expectTypeOf(self).toBeUnknown()) }),
  );
  expectTypeOf(members[0]!.requires[0]!.details.role).toBeUnknown();
  // @ts-expect-error the description is read-only
  expect(() => members.pop()).toThrow();
});
