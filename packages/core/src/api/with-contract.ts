import { explainByDefault } from '#explain';
import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import type { Callable } from '../base/types/callable';
import type { FunctionSignature } from '../base/types/decorated';
import type { FunctionOptions } from '../base/types/options';
import { wrap } from '../install/wrappers/wrap';
import { isKept } from '../model/erasure';
import { functionMemberOf, recordFunction } from '../model/function-records';
import { createMember } from '../model/member';
import { readContract } from '../model/options';

explainByDefault();

/**
 * `@contract` for a plain function, with no need for decorators. It returns a new function of the same type.
 *
 * @example
 * const sqrt = withContract((x: number) => Math.sqrt(x), { name: 'sqrt', requires: ({ input }) => input >= 0 });
 */
export function withContract<Fn extends (...args: never) => unknown, Old = undefined>(
  fn: Fn,
  options: FunctionOptions<FunctionSignature<Fn>, Old>,
): Fn;
export function withContract(fn: Callable, options: { readonly name?: string }): Callable {
  if (typeof fn !== 'function') throw misuse(`withContract takes a function, but got ${kindOf(fn)}.`, withContract);
  const inner = functionMemberOf(fn);
  const key = (typeof options?.name === 'string' && options.name) || inner?.key || fn.name || '(anonymous)';
  const declaration = readContract(options, 'withContract', (problem) => {
    throw misuse(`withContract on ${String(key)}: ${problem}`, withContract);
  });
  // Around another contract it makes one contract of both, and leaves the inner function as it was.
  const original = (inner?.original ?? fn) as Callable;
  const member = createMember({ key, kind: 'function', static: false }, original);
  member.declarations.push(declaration, ...(inner?.declarations ?? []));
  if (!isKept([member])) return fn;
  const wrapper = wrap(member, fn, original);
  recordFunction(wrapper, member);
  return wrapper;
}
