import { explainByDefault } from '#explain';
import type { ClassWrapper, ContractDecorator, SignatureOf } from '../base/types/decorated';
import type { InvariantOptions, InvariantRules } from '../base/types/options';
import { declareClass } from '../install/decorators/declare-class';
import { declareGetter } from '../install/decorators/declare-member';
import { readTarget } from '../install/decorators/target';
import { refuseUncalled } from '../model/misuse/uncalled';
import { readInvariant } from '../model/options';

explainByDefault();

/**
 * Rules that hold whenever outside code can see an object: after construction, around each call, and after each
 * write. Bare on a getter, it makes that getter a rule, which can read `#private` state.
 *
 * @example
 * ```ts
 * \@invariant({ 'starts before it ends': (period) => period.start <= period.end })
 * class Period {
 *   constructor(public start: number, public end: number) {}
 * }
 * ```
 */
export function invariant<Target extends unknown[]>(
  rules?: InvariantRules<NoInfer<SignatureOf<Target>>['self']>,
  options?: InvariantOptions<NoInfer<SignatureOf<Target>>['self']>,
): ContractDecorator<Target>;
/**
 * Without decorator syntax the compiler reads the rules before it sees the class, so name the type of the object.
 *
 * @example const Period = invariant<Span>((period) => period.start <= period.end)(Span);
 */
export function invariant<Self extends object>(
  rules: InvariantRules<Self>,
  options?: NoInfer<InvariantOptions<Self>>,
): ClassWrapper<abstract new (...args: never) => Self>;
export function invariant(...given: unknown[]): unknown {
  refuseUncalled('@invariant', given, invariant);
  return function decorate(...args: unknown[]): unknown {
    const target = readTarget('@invariant', args, decorate);
    if (target.kind === 'member') return declareGetter(target, given.length === 0);
    const declaration = readInvariant(given, target.reject);
    return declareClass(target.value, true, ({ invariants }) => invariants.unshift(declaration));
  };
}
