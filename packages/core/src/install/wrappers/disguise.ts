import { tagOf } from '#values/kinds';
import type { Callable } from '../../base/types/callable';

export function copyMetadata(from: object, to: object, key?: string | symbol): void {
  // Without a key these are the metadata of the object itself, which the declared types do not allow for.
  const property = key as string;
  for (const name of Reflect.getOwnMetadataKeys?.(from, property) ?? []) {
    Reflect.defineMetadata(name, Reflect.getOwnMetadata(name, from, property), to, property);
  }
}

/** Gives a wrapper the name, length, kind, properties and metadata of the function that it stands for. */
export function disguise(wrapper: Callable, original: Callable): void {
  for (const key of Reflect.ownKeys(original)) {
    if (key === 'arguments' || key === 'caller') continue;
    Object.defineProperty(wrapper, key, Object.getOwnPropertyDescriptor(original, key)!);
  }
  if (tagOf(original) !== 'Function') Object.setPrototypeOf(wrapper, Object.getPrototypeOf(original) as object);
  copyMetadata(original, wrapper);
}
