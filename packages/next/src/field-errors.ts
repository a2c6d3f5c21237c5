import type { Issue } from 'proviso';

/** The messages under each field's dotted name. Issues about the input as a whole are left out. */
export function toFieldErrors(issues: readonly Issue[]): Record<string, string[]> | undefined {
  const messages = new Map<string, Set<string>>();
  for (const { path, message } of issues) {
    // Checkboxes and multiple selects share one name among their items.
    const paths = typeof path.at(-1) === 'number' ? [path, path.slice(0, -1)] : [path];
    for (const name of paths.filter((one) => one.length > 0).map((one) => one.join('.'))) {
      messages.set(name, (messages.get(name) ?? new Set<string>()).add(message));
    }
  }
  return messages.size > 0 ? Object.fromEntries([...messages].map(([name, all]) => [name, [...all]])) : undefined;
}
