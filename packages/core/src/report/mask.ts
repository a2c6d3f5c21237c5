import { isObject } from '#values/kinds';
import { clip } from '#values/text';
import { asAssertion } from '../runtime/assertion-scope';
import { outline, primitiveText, UNREADABLE } from './outline';

const DEPTH = 10;
const ENTRIES = 100;
const TEXT = 1000;
const VALUES = 1000;

function copy(value: unknown, parents: readonly object[], budget: { values: number }): unknown {
  budget.values--;
  if (typeof value === 'string') return clip(value, TEXT);
  if (value === undefined || value === null || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (!isObject(value)) return primitiveText(value);
  if (parents.includes(value)) return '[circular]';
  if (parents.length >= DEPTH || budget.values <= 0) return '…';
  try {
    const shape = outline(value, Math.min(ENTRIES, budget.values));
    if ('text' in shape) return clip(shape.text, TEXT);
    const inner = parents.slice();
    inner.push(value);
    const more = shape.omitted > 0 && `… ${shape.omitted} more`;
    if (shape.list) {
      const items = shape.entries.map((entry) => copy(entry[1], inner, budget));
      return more ? [...items, more] : items;
    }
    const fields: Record<string, unknown> = {};
    for (const entry of shape.entries) {
      const key = clip(entry[0]!, TEXT);
      const item = copy(entry[1], inner, budget);
      // An assignment would not make a field of `__proto__`.
      if (key === '__proto__')
        Object.defineProperty(fields, key, { value: item, writable: true, enumerable: true, configurable: true });
      else fields[key] = item;
    }
    if (more) fields['…'] = more;
    return fields;
  } catch {
    return primitiveText(UNREADABLE);
  }
}

/**
 * A bounded copy of `value` that `JSON.stringify` accepts, with fields named like secrets masked. It never throws.
 *
 * @example mask({ user: 'ada', password: 'x', visits: 2n }); // { user: 'ada', password: '[masked]', visits: '2n' }
 */
export function mask(value: unknown): unknown {
  // Reading may run getters, whose own contracts are not the point here.
  return asAssertion((root) => copy(root, [], { values: VALUES }), value);
}

/** The same for the arguments of a call, whose own list needs no looking at. */
export function maskAll(args: readonly unknown[]): unknown[] {
  if (args.length > ENTRIES) return mask(args) as unknown[];
  const parents = [args];
  const budget = { values: VALUES - 1 };
  return asAssertion((list) => list.map((arg) => copy(arg, parents, budget)), args);
}
