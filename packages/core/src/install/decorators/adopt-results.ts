// Checks the instances that have passed by our constructor, in the way that `isConstructedBy` describes.
import { isObject } from '#values/kinds';
import { isNativePromise } from '#values/promises';
import { methodOf } from '../../base/method';
import type { Callable, Class } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';
import { assertionsApply, rulesApply } from '../../model/assertion-scope';
import { classPlanOf, whileBuilding } from '../../model/class-plan';
import { CONSTRUCTOR } from '../../model/member';
import { memberOf } from '../../model/member-records';
import { refuseBypass } from '../../model/misuse/bypass';
import { functionsOf } from '../../model/written-functions';
import { BY_CONSTRUCTOR } from '../../objects/damage';
import { finishConstruction, stateOf } from '../../objects/lifecycle';
import { valuesWithin } from '../../objects/reachable';
import { findBroken, raiseFinding } from '../../objects/rules';
import { disguise } from '../wrappers/disguise';

/** Makes the instances that `method` returns, or stores in its receiver, instances of the replacement. */
function adopting(method: Callable, original: Class, { prototype }: Class): Callable {
  const adopt = (value: unknown): unknown => {
    if (!isObject(value) || Object.getPrototypeOf(value) !== original.prototype) return value;
    if (assertionsApply()) refuseBypass(memberOf(prototype, CONSTRUCTOR)!, true);
    const plan = classPlanOf(prototype);
    Reflect.setPrototypeOf(value, prototype);
    if (!plan.watched || plan.lazy) return value;
    const finding = rulesApply(plan.name, 'constructor') ? findBroken(value, plan, 'after', undefined) : undefined;
    finishConstruction(value, plan);
    const occasion = { contractName: `${plan.name}.constructor`, ...BY_CONSTRUCTOR, top: wrapper };
    if (finding) raiseFinding(value, plan, finding, occasion);
    return value;
  };
  const adoptAll = (result: unknown, receiver: unknown): unknown => {
    // Within another such call, what can be reached from here may be under construction still.
    const candidates = classPlanOf(prototype).building > 0 ? [result] : valuesWithin([result, receiver]);
    for (const value of new Set([...(Array.isArray(result) ? result : []), ...candidates])) {
      if (value !== receiver) adopt(value);
    }
    return result;
  };
  const wrapper: Callable = methodOf((self, args) => {
    // A receiver without a state would be taken for one of the objects under construction.
    stateOf(self, false);
    const result = whileBuilding(prototype, () => Reflect.apply(method, self, args));
    return isNativePromise(result) ? result.then((value) => adoptAll(value, self)) : adoptAll(result, self);
  });
  disguise(wrapper, method);
  return wrapper;
}

/** `makers` names methods that are known to construct `original`, though a wrapper hides their source. */
export function adoptResults(original: Class, replacement: Class, makers: readonly PropertyKey[] = []): void {
  const isFunction = !factsOf(original).hasClassSyntax;
  if (!isFunction && !factsOf(original).isConstructedBy(original)) return;
  for (const { holder, key, slot, visible, written } of functionsOf(replacement)) {
    const opaque = isFunction && factsOf(written).onlyForwards;
    if (!opaque && !makers.includes(key) && !factsOf(original).isConstructedBy(written)) continue;
    Object.defineProperty(holder, key, { [slot]: adopting(visible, original, replacement) });
  }
}
