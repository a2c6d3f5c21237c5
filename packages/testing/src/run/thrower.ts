import type { ContractEvent } from 'proviso';

/** Names the rule or condition that threw `error`, if one did. Inner calls end first, so the innermost is found. */
export function throwerOf(error: unknown, events: readonly ContractEvent[]): string | undefined {
  for (const { contractName, checks, error: thrown } of events) {
    const check = thrown === error ? checks.filter(({ verdict }) => verdict === 'threw').at(-1) : undefined;
    if (!check) continue;
    const { clause, when, label, source } = check;
    const name = label === undefined ? source.replace(/\s+/g, ' ') : `'${label}'`;
    return clause === 'class invariant'
      ? `the class invariant ${name}, checked ${when} ${contractName}`
      : `${name}, in the ${clause} of ${contractName}`;
  }
  return undefined;
}
