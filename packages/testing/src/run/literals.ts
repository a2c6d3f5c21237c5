import type { ConditionDescription } from 'proviso';

// An index is left out, because a coverage tool adds counters such as `s[12]++`, and a seed must mean the same without it.
const TOKENS =
  /\[\d+\]|'([^'\\\n]*)'|"([^"\\\n]*)"|(?<![\w$.])((?:\d[\d_]*\.?[\d_]*|\.\d+)(?:e[+-]?\d+)?)(n?)(?![\w$])/g;

/** The numbers and strings written in the conditions. They are where a contract's boundaries lie. */
export function literalsOf(conditions: readonly ConditionDescription[]): unknown[] {
  const literals = new Set<unknown>();
  for (const { source, guard } of conditions) {
    if (guard === 'auth' || guard === 'rateLimit' || guard === 'auditLog' || guard === 'owns') continue;
    for (const [, single, double, digits, big] of source.matchAll(TOKENS)) {
      const number = digits?.replaceAll('_', '');
      if (number !== undefined) literals.add(big && /^\d+$/.test(number) ? BigInt(number) : Number(number));
      else if ((single ?? double) !== undefined) literals.add(single ?? double);
    }
  }
  return [...literals].filter((literal) => typeof literal !== 'number' || Number.isFinite(literal));
}
