import { flavorOf } from '../declarations/member';
import type { Member } from '../declarations/records';
import { Site } from '../engine/site';
import type { Callable } from '../types/callable';

export function copyMetadata(from: object, to: object, key?: string | symbol): void {
  // Without a key these are the metadata of the object itself, which the declared types do not allow for.
  const property = key as string;
  for (const name of Reflect.getOwnMetadataKeys(from, property)) {
    Reflect.defineMetadata(name, Reflect.getOwnMetadata(name, from, property), to, property);
  }
}

/** Gives a wrapper the name, length, kind, properties and metadata of the function that it stands for. */
export function disguise(wrapper: Callable, original: Callable): void {
  for (const key of Reflect.ownKeys(original)) {
    if (key === 'arguments' || key === 'caller') continue;
    Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  if (flavorOf(original) !== 'sync') Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original) as object);
  copyMetadata(original, wrapper);
}

/**
 * The wrapper that runs the member's contracts around `visible`, the function now in the member's place.
 * Stacked contracts share one wrapper: the outermost, if someone else's decorator stands between them.
 */
export function wrap(member: Member, visible: Callable, body: Callable = visible): Callable {
  if (member.wrapping?.wrapper === visible) {
    member.wrapping.reset();
    return visible;
  }
  member.wrapping?.retire();
  if (flavorOf(visible) !== 'sync') member.flavor = flavorOf(visible);
  const { wrapper } = (member.wrapping = new Site(member, body));
  disguise(wrapper, visible);
  return wrapper;
}
