import type { Operation } from '../plan/subject';

/** A list that ends too early looks like one that ends before an optional parameter, so a report points it out. */
export function omissionNote({ member, sources, omitted = [] }: Operation): string | undefined {
  if (omitted.length === 0) return undefined;
  const names = omitted.map((name, index) => name ?? `parameter ${sources.length + index + 1}`).join(', ');
  return `${member.contractName} was called without ${names}. Add a source for each parameter that is not optional.`;
}
