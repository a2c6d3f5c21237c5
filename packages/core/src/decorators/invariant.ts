import { nameOfKey } from '#values/classes';
import { assertion } from '../declarations/condition';
import { readInvariant } from '../declarations/options';
import { factsOf } from '../facts/facts';
import { classPlanOf, forgetClassPlan } from '../plan/class-plan';
import { optional } from '../report/optional-parts';
import type { ClassWrapper, ContractDecorator, SignatureOf } from '../types/decorated';
import type { InvariantOptions, InvariantRules } from '../types/options';
import { bind } from './bind';
import { declareClass } from './declare-class';
import { readTarget, type MemberTarget } from './target';

function declareGetter(target: MemberTarget, bare: boolean): void {
  const { getter } = target.parts;
  if (getter === undefined || target.static || !bare) {
    return target.reject('it goes on a class, or without arguments on a getter that returns the verdict.');
  }
  const member = target.memberFor('getter');
  // The getter as written, not its name, so that an override cannot weaken the rule.
  const rule = assertion((object) => getter.call(object), nameOfKey(member.key));
  member.rule = { ...rule, source: factsOf(member.original).text };
  // A class that lacks @invariant is found out when it is planned, so we make sure that it is planned.
  target.withClass(({ prototype }, known) => {
    if (!known) return void classPlanOf(prototype);
    forgetClassPlan(prototype);
    bind(prototype);
  });
}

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
  optional.refuseUncalled?.('@invariant', given, invariant);
  return function decorate(...args: unknown[]): unknown {
    const target = readTarget('@invariant', args, decorate);
    if (target.kind === 'member') return declareGetter(target, given.length === 0);
    const declaration = readInvariant(given, target.reject);
    return declareClass(target.value, true, ({ invariants }) => invariants.unshift(declaration));
  };
}
