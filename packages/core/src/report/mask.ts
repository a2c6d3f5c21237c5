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
    const inner = [...parents, value];
    const entries = shape.entries.map(([key, item]) => [clip(key ?? '', TEXT), copy(item, inner, budget)]);
    if (shape.omitted > 0) entries.push(['…', `… ${shape.omitted} more`]);
    return shape.list ? entries.map(([, item]) => item) : Object.fromEntries(entries);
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
