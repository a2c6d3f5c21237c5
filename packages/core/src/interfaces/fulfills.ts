import { kindOf } from '#values/text';
import { anySurvivesErasure } from '../declarations/levels';
import { membersOf } from '../declarations/member-records';
import { declareClass } from '../decorators/declare-class';
import { isAutoObservable } from '../decorators/replace-class';
import { readTarget } from '../decorators/target';
import { misuse } from '../errors/stack';
import { runtime } from '../runtime/settings';
import type { Class } from '../types/callable';
import type { ContractFor, InterfaceDecorator } from '../types/interface';
import { declarationOf } from './declaration';
import { adoptConstructed, deriveClass } from './derive-class';
import { newLevels } from './levels';

/**
 * Holds a class and all its subclasses to the contract of an interface. Called with a class, it returns a checked
 * subclass, and leaves the given class as it is.
 *
 * @example
 * ```ts
 * \@fulfills(orderStore)
 * class PostgresOrders implements OrderStore { … }
 *
 * const CheckedStore = fulfills(orderStore)(VendorStore);
 * ```
 */
export function fulfills<T>(contract: ContractFor<T>): InterfaceDecorator<T>;
export function fulfills(...given: unknown[]): unknown {
  const declaration = declarationOf(given[0]);
  if (declaration === undefined) {
    const hint =
      given[0] === undefined
        ? 'Is it defined further down, or in a circular import?'
        : 'Write @fulfills(contract), or fulfills(contract)(Class).';
    throw misuse(`fulfills takes a contract from defineContract, but got ${kindOf(given[0])}. ${hint}`, fulfills);
  }
  if (given.length > 1)
    throw misuse(`fulfills takes one contract. Stack another @fulfills on ${declaration.name}.`, fulfills);
  return function decorate(...args: unknown[]): Class {
    const target = readTarget(`@fulfills(${declaration.name})`, args, decorate);
    if (target.kind !== 'class') return target.reject('it goes on a class.');
    const { value } = target;
    const interfaces = newLevels(value.prototype, declaration);
    const rollsBack = interfaces.some(({ invariants }) => invariants.some(({ rollback }) => rollback));
    const idle = runtime.erased && !rollsBack && !anySurvivesErasure(interfaces.flatMap(({ members }) => members));
    const inPlace = target.defining || idle || isAutoObservable(value);
    const declared = declareClass(inPlace ? value : deriveClass(value), false, (record) => {
      record.interfaces = [...(record.interfaces ?? []), ...interfaces];
    });
    // A static initializer may have called a method already.
    for (const member of membersOf(declared.prototype)) member.wrapping?.reset();
    if (!inPlace) adoptConstructed(value, declared);
    return declared;
  };
}
