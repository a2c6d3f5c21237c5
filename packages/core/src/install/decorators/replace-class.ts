// A constructor cannot be hooked, so a decorated class is replaced by a subclass that takes over all that it has.
// It must be a subclass: other libraries have noted the class as written, and look for it among the ancestors.
import { isObject } from '#values/kinds';
import type { Class } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';
import { whileBuilding } from '../../model/class-plan';
import { handOver } from '../../model/class-records';
import { optionsOf } from '../../model/class-rules';
import type { Member } from '../../model/member';
import { copyMetadata } from '../wrappers/disguise';
import { WrappedMember } from '../wrappers/wrapped-member';
import { adoptResults } from './adopt-results';
import { callableClass, construct } from './function-constructor';

const originals = new WeakMap<object, Class>();

function copyMembers(from: object, to: object): void {
  copyMetadata(from, to);
  for (const key of Reflect.ownKeys(from)) {
    copyMetadata(from, to, key);
    if (key === 'constructor' || key === 'prototype') continue;
    const descriptor = Object.getOwnPropertyDescriptor(from, key)!;
    // A member that is locked in the class as written is wrapped here, when the class is planned.
    Object.defineProperty(to, key, typeof to === 'function' ? descriptor : { ...descriptor, configurable: true });
  }
  handOver(from, to);
}

/** Some compilers let the name of a class, inside that class, mean the class as written. It gets the same statics. */
export function shareStatics(replacement: object): void {
  const original = originals.get(replacement);
  if (original === undefined) return;
  for (const key of Object.keys(replacement)) {
    Reflect.defineProperty(original, key, {
      get: () => Object.getOwnPropertyDescriptor(replacement, key) && Reflect.get(replacement, key),
      set: (value) => Reflect.set(replacement, key, value),
      enumerable: true,
      configurable: true,
    });
  }
}

/** A legacy static initializer runs before the decorators, so `static ZERO = new Money(0)` made the class as written. */
function adoptInstances(replacement: Class, original: Class): void {
  for (const { value } of Object.values(Object.getOwnPropertyDescriptors(replacement)) as PropertyDescriptor[]) {
    const early =
      isObject(value) && Object.getPrototypeOf(value) === original.prototype && value !== replacement.prototype;
    if (early) Reflect.setPrototypeOf(value, replacement.prototype);
  }
  const inherited = replacement[Symbol.hasInstance];
  Object.defineProperty(replacement, Symbol.hasInstance, {
    value(this: unknown, value: unknown): boolean {
      return inherited.call(this, value) || (this === replacement && inherited.call(original, value));
    },
    configurable: true,
  });
}

/**
 * MobX's makeAutoObservable refuses an object whose class extends another. Such a class gets a replacement that
 * stands beside it, at the price of the metadata on its fields, which cannot be listed and copied.
 */
export function isAutoObservable(original: Class): boolean {
  if (Object.getPrototypeOf(original) !== Function.prototype) return false;
  const besideMobx = '__mobxGlobals' in globalThis && optionsOf(original.prototype).watch === 'calls';
  return besideMobx || factsOf(original).callsMakeAutoObservable;
}

/** MikroORM takes the parent of an entity for another entity. It has noted the class as written under this key. */
const MIKRO_ORM = Symbol.for('@mikro-orm/core/MetadataStorage.PATH_SYMBOL');

/** A subclass that runs the contracts of `member` around the constructor of `original`. */
export function wrapConstructor(original: Class, member: Member): Class {
  const wrapped = new WrappedMember(member, function (...args) {
    return whileBuilding((this as Class).prototype, () => construct(original, args, this as Class));
  });
  return factsOf(original).hasClassSyntax ? (wrapped.wrapper as unknown as Class) : callableClass(wrapped);
}

export function replaceClass(original: Class, member: Member): Class {
  const replacement = wrapConstructor(original, member);
  const standsBeside = isAutoObservable(original);
  copyMembers(original, replacement);
  copyMembers(original.prototype, replacement.prototype);
  if (standsBeside) {
    Object.setPrototypeOf(replacement.prototype, Object.getPrototypeOf(original.prototype) as object);
  }
  if (MIKRO_ORM in original) Object.setPrototypeOf(replacement, Object.getPrototypeOf(original) as object);
  adoptResults(original, replacement);
  originals.set(replacement, original);
  shareStatics(replacement);
  adoptInstances(replacement, original);
  return replacement;
}
