import { isObject } from '#values/kinds';
import { clip } from '#values/text';
import { asAssertion } from '../base/assertions';
import { MASKED } from '../report/masked';
import { withoutEchoes } from './echoes';
import { outline, primitiveText, UNREADABLE } from './outline';
import { safeText } from './secret-text';

const DEPTH = 10;
const ENTRIES = 100;
const TEXT = 1000;
const VALUES = 1000;

function copy(value: unknown, parents: readonly object[], budget: { values: number }): unknown {
  budget.values--;
  if (typeof value === 'string') return safeText(value, TEXT);
  if (value === undefined || value === null || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (!isObject(value)) return primitiveText(value);
  if (parents.includes(value)) return '[circular]';
  if (parents.length >= DEPTH || budget.values <= 0) return '…';
  try {
    const shape = outline(value, Math.min(ENTRIES, budget.values));
    if ('text' in shape) return safeText(shape.text, TEXT);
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
  return masked(() => copy(value, [], { values: VALUES }));
}

function withoutEcho(json: unknown, isEcho: (text: string) => boolean): unknown {
  if (!isObject(json)) return typeof json === 'string' && isEcho(json) ? MASKED : json;
  for (const [key, item] of Object.entries(json))
    Object.defineProperty(json, key, { value: withoutEcho(item, isEcho) });
  return json;
}

function masked(write: () => unknown): unknown {
  // Reading may run getters, whose own contracts are not the point here.
  return asAssertion((own) => withoutEchoes(own, withoutEcho), write);
}

/** The same for values that `read` gives with their bare secrets hidden, such as the arguments of a call. */
export function maskAll(read: () => readonly unknown[]): unknown[] {
  return masked(() => {
    const values = read();
    const budget = { values: VALUES - 1 };
    return values.length > ENTRIES ? copy(values, [], budget) : values.map((value) => copy(value, [values], budget));
  }) as unknown[];
}
