import { isOurKey } from '../../base/keys';
import type { Class } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';
import { recordClass } from '../../model/class-records';
import { CONSTRUCTOR, createMember } from '../../model/member';
import { recordMember } from '../../model/member-records';
import { functionsOf } from '../../model/written-functions';
import { adoptResults } from '../decorators/adopt-results';
import { bind } from '../decorators/bind';
import { wrapConstructor } from '../decorators/replace-class';

/** Some libraries read only the metadata that a class has itself. */
function copyOthersMetadata(from: object, to: object): void {
  for (const key of Reflect.getOwnMetadataKeys?.(from) ?? []) {
    if (!isOurKey(key)) Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, from), to);
  }
}

/** A write to a static field of the subclass must reach the class, whose code reads it there. */
function forwardStatics(original: Class, subclass: Class): void {
  for (const key of Object.keys(original)) {
    if (typeof Object.getOwnPropertyDescriptor(original, key)!.value === 'function') continue;
    Object.defineProperty(subclass, key, {
      get: () => Reflect.get(original, key),
      set: (value) => Reflect.set(original, key, value),
      enumerable: true,
      configurable: true,
    });
  }
}

/** A subclass that passes for `original`, and can take declarations. `original` stays as it is for its other users. */
export function deriveClass(original: Class): Class {
  const member = createMember(CONSTRUCTOR, original);
  const subclass = wrapConstructor(original, member);
  for (const key of ['name', 'length'] as const)
    Object.defineProperty(subclass, key, { value: original[key], configurable: true });
  copyOthersMetadata(original, subclass);
  forwardStatics(original, subclass);
  recordMember(subclass.prototype, member);
  recordClass(subclass.prototype, { invariants: [], bind, replaced: true });
  return subclass;
}

/** Has the subclass adopt what the methods of `original` make with `new Original()`, as a factory or `clone` does. */
export function adoptConstructed(original: Class, subclass: Class): void {
  const makers = functionsOf(original).filter(({ written }) => factsOf(original).isConstructedBy(written));
  for (const { holder, key } of makers) {
    const target = holder === original ? subclass : subclass.prototype;
    if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, Object.getOwnPropertyDescriptor(holder, key)!);
  }
  adoptResults(
    original,
    subclass,
    makers.map(({ key }) => key),
  );
}
