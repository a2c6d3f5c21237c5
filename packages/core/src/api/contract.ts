import { explainByDefault } from '#explain';
import type { ContractDecorator, SignatureOf } from '../base/types/decorated';
import type { DecoratorOptions } from '../base/types/options';
import { partsMeant } from '../install/decorators/accessor-pair';
import { declareClass } from '../install/decorators/declare-class';
import { declareMember } from '../install/decorators/declare-member';
import { readTarget } from '../install/decorators/target';
import { isKept } from '../model/erasure';
import { refuseBypass } from '../model/misuse/bypass';
import { refuseMisplaced } from '../model/misuse/options';
import { refuseUncalled } from '../model/misuse/uncalled';
import { readContract } from '../model/options';

explainByDefault();

/**
 * Checks a method, a getter, a setter or, on a class, the constructor. A bare `@contract()` makes an override keep
 * the contract of the method that it overrides; on a class, it does so for every override in every subclass.
 *
 * @example
 * ```ts
 * class Account {
 *   balance = 0;
 *
 *   \@contract({
 *     requires: { 'amount is positive': ({ input }) => input > 0 },
 *     old: ({ self }) => self.balance,
 *     ensures: ({ self, old, input }) => self.balance === old + input,
 *   })
 *   deposit(amount: number): void {
 *     this.balance += amount;
 *   }
 * }
 * ```
 */
export function contract<Target extends unknown[], Old = undefined>(
  options?: DecoratorOptions<SignatureOf<Target>, Old>,
): ContractDecorator<Target>;
export function contract(...given: unknown[]): unknown {
  refuseUncalled('@contract', given, contract);
  const options = given.length === 0 ? {} : given[0];
  return function decorate(...args: unknown[]): unknown {
    const target = readTarget('@contract', args, decorate);
    const declaration = readContract(options, 'contract', target.reject);
    const { accessor } = options as { accessor?: unknown };
    if (target.kind === 'member') return declareMember(target, declaration, partsMeant(target, declaration, accessor));
    refuseMisplaced(options as object, ['constructor'], target.reject);
    return declareClass(target.value, false, (_, constructor) => {
      constructor.declarations.unshift(declaration);
      if (isKept([{ declarations: [declaration] }])) refuseBypass(constructor, false);
    });
  };
}
