// What a map, a set, a date or a buffer holds in place of properties, as one flat list.
import { chainOf, classNameOf } from '#values/classes';
import type { Callable } from '../../base/types/callable';
import { factsOf } from '../../facts/facts';

export type Contents = unknown[] | Uint8Array;

/** A built-in class of any realm, with its own methods. */
export interface BuiltIn {
  readonly name: string;
  readonly prototype: object;
  /** A library's stand-in for a map or a set, such as MobX's. Its properties are that library's business. */
  readonly imitated?: boolean;
}

export function builtInOf(prototype: object | null): BuiltIn | undefined {
  return chainOf(prototype)
    .map((link) => ({ name: classNameOf(link), prototype: link }))
    .find(
      ({ name, prototype: link }) =>
        /^(Array|Map|Set|Date|ArrayBuffer|TypedArray|DataView)$/.test(name) && factsOf(link.constructor).isNative,
    );
}

/** Passes by overrides. Someone else's proxy, such as Vue's, answers only to its own methods. */
function call({ prototype }: BuiltIn, object: object, name: string, ...args: unknown[]): unknown {
  try {
    return (Reflect.get(prototype, name) as Callable).apply(object, args);
  } catch {
    return (Reflect.get(object, name) as Callable).apply(object, args);
  }
}

function bytesOf(object: object): Uint8Array {
  // A buffer that has been transferred has no length, and takes no view.
  if ((object as ArrayBuffer).byteLength === 0) return new Uint8Array();
  return ArrayBuffer.isView(object)
    ? new Uint8Array(object.buffer, object.byteOffset, object.byteLength)
    : new Uint8Array(object as ArrayBuffer);
}

export function readContents(builtIn: BuiltIn, object: object): Contents | undefined {
  const { name } = builtIn;
  if (name === 'Array') return undefined;
  if (name === 'Date') return [call(builtIn, object, 'getTime')];
  if (name !== 'Map' && name !== 'Set') return bytesOf(object).slice();
  const entries: unknown[] = [];
  call(builtIn, object, 'forEach', (value: unknown, key: unknown) => entries.push(key, value));
  return entries;
}

export function writeContents(builtIn: BuiltIn, object: object, wanted: Contents, now: Contents): void {
  if (!Array.isArray(wanted)) return bytesOf(object).set(wanted);
  if (builtIn.name === 'Date') return void call(builtIn, object, 'setTime', wanted[0]);
  // The entries that kept their place stay, so that a loop over the collection does not start again.
  let kept = 0;
  while (kept < Math.min(wanted.length, now.length) && Object.is(wanted[kept], now[kept])) kept += 2;
  for (let at = kept; at < now.length; at += 2) call(builtIn, object, 'delete', now[at]);
  for (let at = 0; at < wanted.length; at += 2) {
    if (at < kept && Object.is(wanted[at + 1], now[at + 1])) continue;
    call(builtIn, object, builtIn.name === 'Map' ? 'set' : 'add', wanted[at], wanted[at + 1]);
  }
}
