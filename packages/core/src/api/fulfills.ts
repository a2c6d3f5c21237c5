import { explainByDefault } from '#explain';
import { kindOf } from '#values/text';
import { misuse } from '../base/errors/stack';
import type { Class } from '../base/types/callable';
import type { ContractFor, InterfaceDecorator } from '../base/types/interface';
import { declareClass } from '../install/decorators/declare-class';
import { isAutoObservable } from '../install/decorators/replace-class';
import { readTarget } from '../install/decorators/target';
import { declarationOf } from '../install/interfaces/declaration';
import { adoptConstructed, deriveClass } from '../install/interfaces/derive-class';
import { newLevels } from '../install/interfaces/levels';
import { isKept } from '../model/erasure';
import { membersOf } from '../model/member-records';

explainByDefault();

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
    const idle = !isKept(
      interfaces.flatMap(({ members }) => members),
      ...interfaces.flatMap(({ invariants }) => invariants),
    );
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
