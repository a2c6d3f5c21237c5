// An earlier image, kept as its difference from a later one. Many calls may each add one item to one long list.
import type { Contents } from './contents';
import { sameField, type Image } from './image';

/** A list, as another list with its middle replaced. */
interface Splice<Item> {
  readonly head: number;
  readonly tail: number;
  readonly middle: readonly Item[];
}

export interface Patch extends Omit<Image, 'keys' | 'fields' | 'values' | 'contents'> {
  readonly keys: Splice<string | symbol>;
  readonly fields: Splice<PropertyDescriptor>;
  readonly values: Splice<unknown>;
  readonly entries: Splice<unknown> | undefined;
  readonly bytes: Contents | undefined;
}

function spliceOf<Item>(
  before: readonly Item[],
  now: readonly Item[],
  same: (a: Item, b: Item) => boolean = Object.is,
): Splice<Item> {
  const most = Math.min(before.length, now.length);
  let [head, tail] = [0, 0];
  while (head < most && same(before[head]!, now[head]!)) head++;
  while (head + tail < most && same(before.at(-1 - tail)!, now.at(-1 - tail)!)) tail++;
  return { head, tail, middle: before.slice(head, before.length - tail) };
}

function spliced<Item>({ head, tail, middle }: Splice<Item>, now: readonly Item[]): Item[] {
  return now.slice(0, head).concat(middle, now.slice(now.length - tail));
}

/** The value of a writable field comes from `values`, so its descriptor may be that of any key. */
function servesAs(before: PropertyDescriptor, now: PropertyDescriptor): boolean {
  const sameValue = before.writable !== false || Object.is(before.value, now.value);
  return before.get === now.get && sameField(before, now) && sameValue;
}

export function patchOf({ contents, ...before }: Image, now: Image): Patch {
  return {
    ...before,
    keys: spliceOf(before.keys, now.keys),
    fields: spliceOf(before.fields, now.fields, servesAs),
    values: spliceOf(before.values, now.values),
    entries: Array.isArray(contents) ? spliceOf(contents, now.contents as unknown[]) : undefined,
    bytes: Array.isArray(contents) ? undefined : contents,
  };
}

/** The earlier image. */
export function patched({ entries, bytes, ...patch }: Patch, now: Image): Image {
  return {
    ...patch,
    keys: spliced(patch.keys, now.keys),
    fields: spliced(patch.fields, now.fields),
    values: spliced(patch.values, now.values),
    contents: entries ? spliced(entries, now.contents as unknown[]) : bytes,
  };
}

/** What only the earlier image may hold. */
export function valuesTakenOut({ values, entries }: Patch): unknown[] {
  return values.middle.concat(entries?.middle ?? []);
}
