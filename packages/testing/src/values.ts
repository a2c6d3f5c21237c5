import { isDeepStrictEqual, types } from 'node:util';
import { isPlainObject } from '#values/kinds';

export type Path = readonly (string | number)[];

/** Stands for (a part of) what an earlier call returned, such as an id that differs from run to run. */
export class Reference {
  constructor(
    readonly callId: number,
    readonly path: Path,
    readonly firstValue: unknown,
  ) {}
}

/** A deep copy of the data in `root`, with `replace` applied to whatever is not an array, plain object, map or set. */
export function mapLeaves(root: unknown, replace: (leaf: unknown, name?: string) => unknown): unknown {
  const copies = new Map<unknown, unknown>();

  function visit(value: unknown, name?: string): unknown {
    if (copies.has(value)) return copies.get(value);
    const fill = <Copy>(copy: Copy, add: (copy: Copy) => void): Copy => {
      copies.set(value, copy);
      add(copy);
      return copy;
    };
    if (Array.isArray(value))
      return fill<unknown[]>([], (copy) => value.forEach((item) => copy.push(visit(item, name))));
    if (types.isSet(value)) return fill(new Set(), (copy) => value.forEach((item) => copy.add(visit(item, name))));
    if (types.isMap(value)) {
      return fill(new Map(), (copy) => value.forEach((item, key) => copy.set(visit(key), visit(item, name))));
    }
    if (!isPlainObject(value)) return replace(value, name);
    // Spreading defines a key named `__proto__` as an own property, so assigning to it afterwards is safe.
    return fill({ ...value }, (copy) => Object.keys(copy).forEach((key) => (copy[key] = visit(value[key], key))));
  }
  return visit(root);
}

export function leavesOf(root: unknown): { readonly value: unknown; readonly name: string | undefined }[] {
  const leaves: { value: unknown; name: string | undefined }[] = [];
  mapLeaves(root, (value, name) => leaves.push({ value, name }));
  return leaves;
}

/** Compares copies, since arrays and objects from a test runner's sandbox have prototypes of their own. */
export const isDeepEqual = (a: unknown, b: unknown): boolean =>
  isDeepStrictEqual(mapLeaves(a, copyLeaf), mapLeaves(b, copyLeaf));

/** A leaf that the code under test may change without changing the original. */
export function copyLeaf(leaf: unknown): unknown {
  if (types.isDate(leaf)) return new Date(leaf.getTime());
  // A Buffer's own `slice` shares its memory.
  return types.isTypedArray(leaf) ? Uint8Array.prototype.slice.call(leaf) : leaf;
}
