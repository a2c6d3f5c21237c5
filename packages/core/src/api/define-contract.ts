import { explainByDefault } from '#explain';
import { nameOfKey } from '#values/classes';
import { kindOf } from '#values/text';
import { misuse, type StackTop } from '../base/errors/stack';
import type { Reject } from '../base/errors/usage-error';
import { INTERFACE } from '../base/keys';
import type { ContractFor, InterfaceContract } from '../base/types/interface';
import { attachContract } from '../install/interfaces/attach';
import { declarationOf, type InterfaceDeclaration } from '../install/interfaces/declaration';
import { readContract, readInvariant } from '../model/options';

explainByDefault();

function contractOf(own: InterfaceDeclaration): unknown {
  const rejecting =
    (place: string, top: StackTop): Reject =>
    (problem) => {
      throw misuse(`The contract of ${own.name}${place}: ${problem}`, top);
    };

  function invariant(...given: unknown[]): unknown {
    const declaration = readInvariant(given, rejecting('', invariant));
    return contractOf({ ...own, invariants: [...own.invariants, declaration] });
  }

  function method(name: unknown, options: unknown): unknown {
    const key = typeof name === 'number' ? String(name) : name;
    if ((typeof key !== 'string' && typeof key !== 'symbol') || key === 'constructor') {
      const got = key === 'constructor' ? "'constructor'" : kindOf(key);
      return rejecting('', method)(`method takes the name of a method first, but got ${got}.`);
    }
    const declaration = readContract(options, 'method', rejecting(`.${nameOfKey(key)}`, method));
    const { optional = false } = options as { optional?: boolean };
    return contractOf({ ...own, methods: [...own.methods, { key, declaration, optional }] });
  }

  function attach(object: unknown): unknown {
    return attachContract(own, object, attach);
  }

  return Object.freeze({ name: own.name, invariant, method, attach, [INTERFACE]: own });
}

/**
 * Starts the contract of an interface, which `fulfills` puts on a class and `attach` on one object.
 * `parents` are the contracts of the interfaces that `T` extends.
 *
 * @example
 * const counter = defineContract<Counter>('Counter')
 *   .invariant({ 'is not negative': (self) => self.count >= 0 })
 *   .method('add', { requires: ({ input }) => input > 0 });
 */
export function defineContract<T extends object>(
  name: string,
  ...parents: readonly ContractFor<NoInfer<T>>[]
): InterfaceContract<T>;
export function defineContract(name: unknown, ...parents: unknown[]): unknown {
  const reject = (problem: string): never => {
    throw misuse(`defineContract takes ${problem}.`, defineContract);
  };
  if (typeof name !== 'string' || name === '') {
    return reject(`the name of the interface, but got ${name === '' ? 'an empty string' : kindOf(name)}`);
  }
  const declarations = parents.map(
    (parent) =>
      declarationOf(parent) ?? reject(`the contracts that ${name} extends after its name, but got ${kindOf(parent)}`),
  );
  return contractOf({ name, parents: declarations, invariants: [], methods: [] });
}
