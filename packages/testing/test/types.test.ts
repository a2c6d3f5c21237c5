import { expectTypeOf } from 'expect-type';
import fc from 'fast-check';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';

declare class Account {
  constructor(overdraft: number, owner?: string);
  static parse(text: string): Account;
  set limit(value: number);
  withdraw(amount: number, ...notes: string[]): void;
}
declare const discount: (cents: number, code: 'A' | 'B') => number;

test('sources are typed from the parameters', () => {
  const uses = () => [
    checkContracts(Account, { create: [z.number().min(0)], args: { withdraw: [z.number()] }, seed: 1 }),
    checkContracts(Account, { create: [fc.nat(), () => 'ann'], args: { limit: [z.int()], parse: [fc.string()] } }),
    checkContracts(Account, { create: async () => new Account(1), args: { withdraw: [undefined, z.string()] } }),
    checkContracts(discount, { args: [z.int(), z.enum(['A', 'B'])] }),
    // @ts-expect-error a misspelt method
    checkContracts(Account, { args: { withdrew: [z.number()] } }),
    // @ts-expect-error a schema of another type
    checkContracts(Account, { args: { withdraw: [z.string()] } }),
    // @ts-expect-error an arbitrary of another type
    checkContracts(Account, { create: [fc.string()] }),
    // @ts-expect-error not an Account
    checkContracts(Account, { create: () => 5 }),
    // @ts-expect-error wider than the parameter
    checkContracts(discount, { args: [z.int(), fc.string()] }),
  ];
  expectTypeOf(uses).returns.toEqualTypeOf<Promise<void>[]>();
});
