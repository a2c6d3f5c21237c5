import { memoized } from '#values/memo';
import type { Id } from '../id';

/** Keys often come from clients, and every store has to hold them. */
export const LONGEST_KEY = 1024;

export interface Limit {
  readonly name: string;
  readonly limit: number;
  readonly windowMs: number;
}

// By code unit: `encodeURIComponent` throws on a lone surrogate, and UTF-8 makes them all the same character.
function escape(text: string): string {
  return text.replace(/[^\w.@-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Names the counts of one limit. Running services share these keys, so any change needs a new version. */
export function countKeys({ name, limit, windowMs }: Limit, per: 'user' | 'key'): (id: Id) => string {
  const prefix = `v1:${escape(name)}:${limit}:${windowMs}:${per}:`;
  // A key that is the same string each time need not be hashed again.
  const keyOf = memoized((id) => prefix + escape(id));
  return (id) => (String(id).length > 100 ? prefix + escape(String(id)) : keyOf(String(id)));
}
