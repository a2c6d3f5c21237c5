// A value object, such as an amount of money, is best shown in its own words.
import { chainOf, classNameOf, dataAt, INSPECT, ownerOf } from '#values/classes';
import { isObject, tagOf } from '#values/kinds';
import { SHOWS_FIELDS } from '../base/keys';
import type { Callable } from '../base/types/callable';
import { isSecretName } from './secrets';

const OPTIONS = { depth: 2, colors: false, breakLength: Infinity, stylize: (text: string): string => text };

/** Its own words could spell out a secret that its fields would have masked. */
function mayHoldSecret(object: object, depth: number): boolean {
  const keys = chainOf(object).flatMap((link) => Object.getOwnPropertyNames(link).slice(0, 100));
  if (
    isSecretName(classNameOf(object)) ||
    keys.some((key) => isSecretName(key) && typeof dataAt(object, key) !== 'function')
  )
    return true;
  const parts =
    depth > 0
      ? Object.keys(object)
          .slice(0, 10)
          .map((key): unknown => Reflect.get(object, key))
      : [];
  return parts.some((part) => isObject(part) && mayHoldSecret(part, depth - 1));
}

/** What the object's inspect hook or `toString` gives: a text, or another value to show. `show` serves the hook. */
export function ownTextOf(object: object, show: (value: unknown) => string): unknown {
  const tag = tagOf(object);
  if (typeof object === 'function' || ArrayBuffer.isView(object) || /^(Array|Map|Set|Date|Error|String)$/.test(tag))
    return undefined;
  if (tag === 'URL') return (object as URL).href;
  const hook = dataAt(object, INSPECT);
  const ways = [
    typeof hook === 'function' && !(SHOWS_FIELDS in hook) && (() => (hook as Callable).call(object, 2, OPTIONS, show)),
    ownerOf(object, 'toString') && (() => (dataAt(object, 'toString') as Callable).call(object)),
  ].filter((way) => !!way);
  if (ways.length === 0 || mayHoldSecret(object, 2)) return undefined;
  for (const way of ways) {
    try {
      const text = way();
      if (text !== object && text !== undefined) return text;
    } catch {
      // A broken object may not be able to print itself. Its fields still can be.
    }
  }
  return undefined;
}
