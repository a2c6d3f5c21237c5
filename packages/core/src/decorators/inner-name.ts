// Some compilers (esbuild with standard decorators, SWC with legacy ones) let the name of a class, inside that class,
// mean the class as written. `new Money(…)` in a method of Money then passes by the constructor that we put in its place.
import { classNameOf, sourceOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { isNativePromise } from '#values/promises';
import type { Member } from '../declarations/member';
import { memberOf } from '../declarations/member-records';
import { ContractUsageError } from '../errors/usage-error';
import { BY_CONSTRUCTOR } from '../objects/damage';
import { finishConstruction, stateOf } from '../objects/lifecycle';
import { valuesWithin } from '../objects/reachable';
import { findBroken, violationOf } from '../objects/rules';
import { classPlanOf, whileBuilding } from '../plan/class-plan';
import { codeOf } from '../report/source';
import { raise } from '../report/trace';
import { assertionsApply } from '../runtime/assertion-scope';
import type { Callable, Class } from '../types/callable';
import { disguise } from '../wrappers/disguise';

/** A compiler that does it right leaves the class without a name, or uses an alias within it. */
function selfConstruction(original: unknown): RegExp | undefined {
  const code = codeOf(sourceOf(original));
  const name = /^class\s+(?!extends\b)([\w$]+)/.exec(code)?.[1];
  const pattern = new RegExp(`\\bnew\\s+${name?.replaceAll('$', '\\$')}(?![\\w$.])`);
  return name !== undefined && pattern.test(code) ? pattern : undefined;
}

/** Invariants can be checked a little late, but a constructor's contract cannot. */
export function refuseBypassedContract({ original, declarations }: Member): void {
  const checks = declarations.some(
    ({ requires, ensures, invariants }) => [...requires, ...ensures, ...invariants].length,
  );
  if (!checks || selfConstruction(original) === undefined) return;
  const name = classNameOf(original);
  throw new ContractUsageError(
    `@contract on ${name}: as compiled here, "new ${name}" inside the class would skip the constructor's contract. ` +
      'Write "new this" in a static method, or construct it in a function outside the class.',
  );
}

/** Makes the instances that `method` returns, or stores in its receiver, instances of the replacement. */
function adopting(method: Callable, original: Class, { prototype }: Class): Callable {
  const adopt = (value: unknown): unknown => {
    if (!isObject(value) || Object.getPrototypeOf(value) !== original.prototype) return value;
    const plan = classPlanOf(prototype);
    Reflect.setPrototypeOf(value, prototype);
    if (!plan.watched || plan.lazy) return value;
    const finding = assertionsApply() ? findBroken(value, plan, 'after', undefined) : undefined;
    finishConstruction(value, plan);
    const occasion = { contractName: `${plan.name}.constructor`, ...BY_CONSTRUCTOR, top: wrapper };
    if (finding) raise(violationOf(value, plan, finding, occasion), undefined);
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
  const { wrapper } = {
    wrapper(this: unknown, ...args: unknown[]): unknown {
      // A receiver without a state would be taken for one of the objects under construction.
      stateOf(this, false);
      const result = whileBuilding(prototype, () => Reflect.apply(method, this, args));
      return isNativePromise(result) ? result.then((value) => adoptAll(value, this)) : adoptAll(result, this);
    },
  };
  disguise(wrapper, method);
  return wrapper;
}

export function adoptResults(original: Class, replacement: Class): void {
  const pattern = selfConstruction(original);
  if (pattern === undefined) return;
  for (const holder of [replacement, replacement.prototype]) {
    for (const key of Reflect.ownKeys(holder).filter((name) => name !== 'constructor')) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, key)!;
      const [kind, slot] = descriptor.get ? (['getter', 'get'] as const) : (['method', 'value'] as const);
      const visible: unknown = descriptor[slot];
      if (typeof visible !== 'function') continue;
      const written = memberOf(holder, { key, kind, static: holder === replacement })?.original ?? visible;
      if (!pattern.test(codeOf(sourceOf(written)))) continue;
      Object.defineProperty(holder, key, { [slot]: adopting(visible as Callable, original, replacement) });
    }
  }
}
