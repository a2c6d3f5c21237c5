// Names the instances that a rollback has left as they are, though nobody has told it to.
import { nameOfKey, prototypeOf } from '#values/classes';
import { clip } from '#values/text';
import { rawOf, type Graph } from './graph';
import type { Image } from './image';

export interface Omission {
  /** Such as `lines[0]`. */
  readonly path: string;
  readonly prototype: object;
}

function stepTo(key: string | symbol): string {
  if (typeof key === 'symbol') return nameOfKey(key);
  return /^\d+$/.test(key) ? `[${key}]` : `.${clip(key, 40)}`;
}

/** The first instance of each class. What a library hides on an object, as MobX does, is that library's business. */
export function omissionsIn(root: object, { images, leftOut }: Graph): Omission[] {
  const paths = new Map<object, string>(leftOut.size > 0 ? [[root, '']] : []);
  const omissions = new Map<object, Omission>();
  for (const [object, path] of paths) {
    const reach = (value: unknown, step: string): void => {
      const inner = rawOf(value);
      if (inner !== undefined && !paths.has(inner)) paths.set(inner, clip(path + step, 120));
    };
    const { keys = [], fields, values, contents } = images.get(object) ?? ({} as Partial<Image>);
    keys.forEach((key, index) => fields![index]!.enumerable && reach(values![index], stepTo(key)));
    // The key of a map is the user's data.
    if (Array.isArray(contents)) contents.forEach((value) => reach(value, '[…]'));
    const prototype = leftOut.has(object) && prototypeOf(object);
    if (prototype && !omissions.has(prototype)) omissions.set(prototype, { path: path.replace(/^\./, ''), prototype });
  }
  return [...omissions.values()];
}
