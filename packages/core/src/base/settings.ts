import { ContractUsageError } from './errors/usage-error';
import type { ContractViolationError } from './errors/violation-error';
import { SHARED } from './keys';
import { sharedState } from './shared-state';
import type { ContractEvent } from './types/event';

export type Mode = 'enforce' | 'report' | 'off';

export type Untrack = (run: () => unknown) => unknown;

/** The mode for a contract's name and layer. For an invariant, `className` is that of the object. */
export type Modes = (contractName: string, layer?: string, className?: string) => Mode;

/** The item at which `forAll` has failed. */
export interface Culprit {
  readonly item: unknown;
  readonly index: number;
  readonly test: object;
  /** That of a `forAll` within the test. */
  readonly inner: Culprit | undefined;
}

/** One run of an assertion that may go on after an `await`. */
export interface AssertionScope {
  pending?: boolean;
  culprit?: Culprit | undefined;
}

/** Other copies of the package read this record, so its field names stay. */
interface Runtime {
  /** Cleared before each condition that may call `forAll`. */
  culprit?: Culprit | undefined;
  mode: Mode;
  /** Set while `configure({ modes })` has entries. `given` holds them. */
  modes?: (Modes & { readonly given: Readonly<Record<string, Mode>> }) | undefined;
  /** From `configure({ secrets })`. */
  secrets?: { readonly given: readonly (string | RegExp)[]; readonly test: (name: string) => boolean } | undefined;
  alerts?: readonly ((violation: ContractViolationError) => unknown)[];
  showValues: boolean | undefined;
  untrack?: Untrack | undefined;
  /** `PROVISO_MODE=off`: what has no guard is not even wrapped. */
  readonly erased: boolean;
  listeners: readonly ((event: ContractEvent) => unknown)[];
  notifying: boolean;
  /** How many assertions are on the stack. */
  asserting: number;
  pendingAssertions: number;
  /**
   * Sums up the rest, so that the fast path needs one read. `true` means that every call must take the engine, and
   * `false` that all assertions run. Any other value stands for the settings by which some of them do not.
   */
  slow: boolean | 'off' | Modes;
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

export const runtime: Runtime = sharedState(SHARED.runtime, () => {
  const mode = readMode(fromEnvironment(() => process.env.PROVISO_MODE) || 'enforce', 'PROVISO_MODE');
  return {
    mode,
    showValues: undefined,
    culprit: undefined,
    erased: mode === 'off',
    listeners: [],
    notifying: false,
    asserting: 0,
    pendingAssertions: 0,
    slow: mode === 'off' && mode,
  };
});

export function changeRuntime(changes: Partial<Omit<Runtime, 'slow' | 'asserting' | 'culprit' | 'notifying'>>): void {
  Object.assign(runtime, changes);
  const { mode, modes, listeners, pendingAssertions, untrack } = runtime;
  runtime.slow =
    listeners.length > 0 || pendingAssertions > 0 || untrack !== undefined || (modes ?? (mode === 'off' && mode));
}

export function modeOf(contractName: string, layer?: string, className?: string): Mode {
  return runtime.modes?.(contractName, layer, className) ?? runtime.mode;
}

export function showsValues(): boolean {
  return runtime.showValues ?? fromEnvironment(() => process.env.NODE_ENV) !== 'production';
}
