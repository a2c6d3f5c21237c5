import { ContractUsageError, getContracts, type MemberDescription } from 'proviso';
import { isThenable, violation } from 'proviso/extend';
import { expectFunction } from '#usage';
import { classNameOf } from '#values/classes';
import { progressOf } from './progress';
import { refusal } from './refusal';
import type { Table } from './table';

/**
 * The handle of `object` after `taken` steps. It has every step of the protocol, not only those that its type shows,
 * so that untyped code gets the guard's violation and not "is not a function".
 */
export function createHandle(table: Table, object: object, taken: number, result?: unknown): object {
  const progress = progressOf(table, object);

  function next(step: string, result: unknown): object {
    if (progress.taken > taken) return createHandle(table, object, taken + 1, result);
    throw new ContractUsageError(
      `${classNameOf(object)}.${step} returned without completing its step, so there is no next handle. ` +
        'If the method was replaced, as by a mock, let the replacement call the original.',
    );
  }

  function offer(step: string): (...args: unknown[]) => unknown {
    return function take(...args) {
      const method = methodOf(object, step);
      if (method?.generator) {
        throw new ContractUsageError(
          `${classNameOf(object)}.${step} is a generator, which a handle cannot run. ` +
            'Call it on the object, then get a new handle from begin(object, state).',
        );
      }
      if (progress.taken !== taken) {
        const error = refusal(`${step} was called on a handle that is used up`, table, progress, step);
        const spent = violation({ contractName: `${classNameOf(object)}.${step}`, error, top: take });
        if (method?.async) return Promise.reject(spent);
        throw spent;
      }
      const returned: unknown = Reflect.apply(Reflect.get(object, step) as () => unknown, object, args);
      return isThenable(returned) ? Promise.resolve(returned).then((value) => next(step, value)) : next(step, returned);
    };
  }

  function tap(fn: unknown): object {
    expectFunction('The argument of tap', fn);
    fn(result);
    return handle;
  }

  const handle = Object.freeze({ ...Object.fromEntries([...table.steps].map((step) => [step, offer(step)])), tap });
  return handle;
}

const described = new WeakMap<object, readonly MemberDescription[]>();

function methodOf({ constructor }: object, step: string): MemberDescription | undefined {
  if (!described.has(constructor)) described.set(constructor, getContracts(constructor).members);
  return described.get(constructor)?.find((member) => member.key === step && !member.static);
}
