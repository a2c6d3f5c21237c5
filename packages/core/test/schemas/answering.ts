import type { Schema } from 'proviso';

/** A Standard Schema of no known vendor, which always gives `result`. */
export function answering(result: unknown): Schema {
  return { '~standard': { version: 1, vendor: 'acme', validate: () => result as never } };
}
