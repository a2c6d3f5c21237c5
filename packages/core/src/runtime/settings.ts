import { ContractUsageError } from '../errors/usage-error';
import type { ContractEvent } from '../types/event';
import { sharedState } from './shared-state';

export type Mode = 'enforce' | 'report' | 'off';

export type Untrack = (run: () => unknown) => unknown;

interface Runtime {
  mode: Mode;
  showValues: boolean | undefined;
  untrack?: Untrack | undefined;
  /** `PROVISO_MODE=off`: what has no guard is not even wrapped. */
  readonly erased: boolean;
  listeners: readonly ((event: ContractEvent) => unknown)[];
  notifying: boolean;
  /** How many assertions are on the stack. */
  asserting: number;
  pendingAssertions: number;
  /** Whether every call must take the engine. It follows from the rest, and saves the fast path three reads. */
  slow: boolean;
}

const MODES: readonly unknown[] = ['enforce', 'report', 'off'];

export function readMode(value: unknown, name: string): Mode {
  if (MODES.includes(value)) return value as Mode;
  throw new ContractUsageError(`${name} must be 'enforce', 'report' or 'off', but is '${String(value)}'.`);
}

/** A browser has no `process`, and Deno may refuse to read it. Bundlers replace the literal expression. */
function fromEnvironment(read: () => string | undefined): string | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

export const runtime: Runtime = sharedState('core.runtime.v1', () => {
  const mode = readMode(fromEnvironment(() => process.env.PROVISO_MODE) || 'enforce', 'PROVISO_MODE');
  return {
    mode,
    showValues: undefined,
    erased: mode === 'off',
    listeners: [],
    notifying: false,
    asserting: 0,
    pendingAssertions: 0,
    slow: mode !== 'enforce',
  };
});

export function refreshRuntime(): void {
  runtime.slow =
    runtime.mode !== 'enforce' ||
    runtime.listeners.length > 0 ||
    runtime.pendingAssertions > 0 ||
    runtime.untrack !== undefined;
}

export function showsValues(): boolean {
  return runtime.showValues ?? fromEnvironment(() => process.env.NODE_ENV) !== 'production';
}
