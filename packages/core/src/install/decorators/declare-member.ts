import { nameOfKey } from '#values/classes';
import type { Callable } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';
import { classPlanOf, forgetClassPlan } from '../../model/class-plan';
import { assertion } from '../../model/condition';
import { isKept, outlivesErasure } from '../../model/erasure';
import { levelsOf } from '../../model/levels';
import { refuseMisplaced } from '../../model/misuse/options';
import type { Declaration } from '../../model/options';
import { wrap } from '../wrappers/wrap';
import { bind } from './bind';
import { keepBinding } from './erased-binding';
import type { MemberTarget, Part } from './target';

export function declareMember(target: MemberTarget, declaration: Declaration, parts: readonly Part[]): unknown {
  refuseMisplaced(declaration, parts, target.reject);
  const wrappers: Partial<Record<Part, Callable>> = {};
  for (const part of parts) {
    const member = target.memberFor(part);
    // Decorators are applied from the bottom up.
    member.declarations.unshift(declaration);
    if (outlivesErasure(declaration)) {
      target.announce(member);
      if (!target.static) keepBinding(target);
    }
    if (isKept(levelsOf(member))) wrappers[part] = wrap(member, target.parts[part]!);
  }
  return Object.keys(wrappers).length === 0 ? undefined : target.replace(wrappers);
}

export function declareGetter(target: MemberTarget, bare: boolean): void {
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
