import { AsyncLocalStorage } from 'node:async_hooks';
import type { ContractEvent } from 'proviso';

/** The fields of Node's timers. If they go away, a wait only takes longer. */
export interface Timer {
  readonly _destroyed?: boolean;
  readonly _idleTimeout?: number;
  readonly _repeat?: number | null;
}

/** What one sequence's calls leave behind. Checks may overlap, so each finds its own through the async context. */
export interface Scene {
  readonly events: ContractEvent[];
  readonly hits: Map<string, number>;
  overLimit: boolean;
  /** What the calls have started that may yet settle them. */
  readonly work: { timers: Set<Timer>; usesIo: boolean };
  /** The owner of every resource, where no provider says otherwise. */
  readonly ownerId: string | number | undefined;
}

export const scenes = new AsyncLocalStorage<Scene>();
