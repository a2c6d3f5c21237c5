import { anySurvivesErasure, levelsOf } from '../declarations/levels';
import { readContract, survivesErasure, type Declaration } from '../declarations/options';
import { optional } from '../report/optional-parts';
import { runtime } from '../runtime/settings';
import type { Callable } from '../types/callable';
import type { ContractDecorator, SignatureOf } from '../types/decorated';
import type { DecoratorOptions } from '../types/options';
import { wrap } from '../wrappers/wrap';
import { partsMeant } from './accessor-pair';
import { declareClass } from './declare-class';
import { keepBinding } from './erased-binding';
import { readTarget, type MemberTarget, type Part } from './target';

function declareMember(target: MemberTarget, declaration: Declaration, parts: readonly Part[]): unknown {
  optional.refuseMisplaced?.(declaration, parts, target.reject);
  const wrappers: Partial<Record<Part, Callable>> = {};
  for (const part of parts) {
    const member = target.memberFor(part);
    // Decorators are applied from the bottom up.
    member.declarations.unshift(declaration);
    if (runtime.erased && survivesErasure(declaration)) {
      target.announce(member);
      if (!target.static) keepBinding(target);
    }
    if (!runtime.erased || anySurvivesErasure(levelsOf(member))) wrappers[part] = wrap(member, target.parts[part]!);
  }
  return Object.keys(wrappers).length === 0 ? undefined : target.replace(wrappers);
}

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
  optional.refuseUncalled?.('@contract', given, contract);
  const options = given.length === 0 ? {} : given[0];
  return function decorate(...args: unknown[]): unknown {
    const target = readTarget('@contract', args, decorate);
    const declaration = readContract(options, 'contract', target.reject);
    const { accessor } = options as { accessor?: unknown };
    if (target.kind === 'member') return declareMember(target, declaration, partsMeant(target, declaration, accessor));
    optional.refuseMisplaced?.(options as object, ['constructor'], target.reject);
    return declareClass(target.value, false, (_, constructor) => {
      constructor.declarations.unshift(declaration);
      if (!runtime.erased || survivesErasure(declaration)) optional.refuseBypass?.(constructor, false);
    });
  };
}
