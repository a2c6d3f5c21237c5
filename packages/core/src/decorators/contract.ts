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
  const wrappers: Partial<Record<Part, Callable>> = {};
  for (const part of parts) {
    if (declaration.async && part === 'setter') target.reject('a setter cannot be async.');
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
    if (declaration.async) target.reject('a constructor cannot be async.');
    if (declaration.rescue) target.reject('a constructor that fails leaves no object to rescue.');
    if (accessor !== undefined) target.reject('a class is no accessor.');
    return declareClass(target.value, false, (_, constructor) => {
      constructor.declarations.unshift(declaration);
      if (!runtime.erased || survivesErasure(declaration)) optional.refuseBypass?.(constructor, false);
    });
  };
}
