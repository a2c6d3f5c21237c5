import { ContractUsageError } from 'proviso';
import type { Class, ClassCheckOptions, FunctionCheckOptions } from './options';
import type * as Check from './check';

/** Loaded on first use, so that importing this subpath works without the optional peer. */
async function load(): Promise<typeof Check> {
  await import('fast-check').catch((cause: unknown) => {
    const advice = 'checkContracts needs fast-check 4. Install it: npm install --save-dev fast-check';
    throw new ContractUsageError(advice, { cause });
  });
  return import('./check.js');
}

/**
 * Calls a `withContract` function with generated arguments. Rejects with the simplest call that breaks a contract or
 * throws an undeclared error, and also if too few calls get past the preconditions.
 *
 * ```ts
 * test('discount', () => checkContracts(discount, { args: [z.int().min(0)] }));
 * ```
 */
export function checkContracts<Args extends readonly unknown[]>(
  fn: (...args: Args) => unknown,
  options?: NoInfer<FunctionCheckOptions<Args>>,
): Promise<void>;
/**
 * Builds objects of a class and makes random sequences of calls on them. Rejects with a shrunk sequence, as code to
 * paste, that breaks a contract or throws an undeclared error, and also if too few calls of a method get past its
 * preconditions.
 *
 * ```ts
 * test('Account', () => checkContracts(Account, { create: [z.int().min(0)], args: { withdraw: [z.int()] } }));
 * ```
 */
export function checkContracts<C extends Class>(Class: C, options?: NoInfer<ClassCheckOptions<C>>): Promise<void>;
export async function checkContracts(target: unknown, options: unknown = {}): Promise<void> {
  const { check } = await load();
  await check(target, options);
}
