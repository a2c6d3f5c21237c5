import { flawInPlainOptions } from '#values/options';
import { ContractUsageError } from '../errors/usage-error';
import type { ContractEvent } from '../types/event';
import { sharedState } from './shared-state';

export type Mode = 'enforce' | 'report' | 'off';

export interface Settings {
  /** What a failed assertion does. Guards run in every mode. */
  readonly mode?: Mode;
  /** Whether messages show values. `undefined` shows them unless `NODE_ENV` is `production`. */
  readonly showValues?: boolean | undefined;
}

interface Runtime {
  mode: Mode;
  showValues: boolean | undefined;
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

function readMode(value: unknown, name: string): Mode {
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
  runtime.slow = runtime.mode !== 'enforce' || runtime.listeners.length > 0 || runtime.pendingAssertions > 0;
}

export function showsValues(): boolean {
  return runtime.showValues ?? fromEnvironment(() => process.env.NODE_ENV) !== 'production';
}

/**
 * Changes the settings for the whole process, and returns the earlier ones.
 *
 * @example
 * const before = configure({ mode: 'report' });
 * configure(before);
 */
export function configure(settings: Settings): { mode: Mode; showValues: boolean | undefined } {
  const flaw = flawInPlainOptions(settings, ['mode', 'showValues']);
  if (flaw !== undefined) throw new ContractUsageError(`configure: ${flaw}`);
  const { mode: wanted = runtime.mode, showValues } = settings;
  if (showValues !== undefined && typeof showValues !== 'boolean') {
    throw new ContractUsageError('showValues must be true or false.');
  }
  const mode = readMode(wanted, 'mode');
  const before = { mode: runtime.mode, showValues: runtime.showValues };
  if (!runtime.erased) runtime.mode = mode;
  else if (mode !== 'off') console.warn(`Proviso: mode '${mode}' is ignored, because PROVISO_MODE=off is final.`);
  if ('showValues' in settings) runtime.showValues = showValues;
  refreshRuntime();
  return before;
}
