import { classNameOf } from '#values/classes';
import { isObject } from '#values/kinds';
import { clip, visible } from '#values/text';
import { outline, primitiveText, UNREADABLE } from './outline';
import { ownTextOf } from './own-text';
import { safeText } from './secret-text';

const DEPTH = 4;
const ENTRIES = 10;
const TEXT = 80;
const LENGTH = 400;

function render(value: unknown, parents: readonly object[], budget: { objects: number }, byFields = false): string {
  if (typeof value === 'string') return JSON.stringify(safeText(value, TEXT));
  if (!isObject(value)) return primitiveText(value);
  if (parents.includes(value)) return '[circular]';
  if (parents.length >= DEPTH || budget.objects-- <= 0) return '…';
  try {
    const own = byFields ? undefined : ownTextOf(value, (part) => render(part, [...parents, value], budget));
    if (typeof own === 'string') return `${classNameOf(value)} ${JSON.stringify(safeText(own, TEXT))}`;
    if (own !== undefined) return render(own, [...parents, value], budget);
    const shape = outline(value, ENTRIES);
    if ('text' in shape) return safeText(shape.text, TEXT);
    const parts = shape.entries.map(([key, item]) => {
      const text = render(item, [...parents, value], budget);
      if (key === undefined) return text;
      const name = clip(key, TEXT);
      return `${/^[\w$]+$/.test(name) ? name : JSON.stringify(name)}: ${text}`;
    });
    if (shape.omitted > 0) parts.push(`… ${shape.omitted} more`);
    const body = shape.list ? `[${parts.join(', ')}]` : parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}';
    return shape.name === '' ? body : `${shape.name} ${body}`;
  } catch {
    return primitiveText(UNREADABLE);
  }
}

/** A value on one short line, with its secrets masked. It never throws. */
export function show(value: unknown, byFields = false): string {
  return visible(clip(render(value, [], { objects: 30 }, byFields), LENGTH));
}
