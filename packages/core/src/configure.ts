import { flawInPlainOptions } from '#values/options';
import { ContractUsageError } from './errors/usage-error';
import { linkValues } from './report/values';
import { readMode, refreshRuntime, runtime, type Mode, type Untrack } from './runtime/settings';

export interface Settings {
  /** What a failed assertion does. Guards run in every mode. */
  readonly mode?: Mode;
  /** Whether messages show values. `undefined` shows them unless `NODE_ENV` is `production`. */
  readonly showValues?: boolean | undefined;
  /** Such as Svelte's `untrack`. Assertions and `old` run inside it, so that a check subscribes nobody. */
  readonly untrack?: Untrack | undefined;
}

function runsAtOnce(untrack: Untrack): boolean {
  let runs = 0;
  if (typeof untrack === 'function') untrack(() => runs++);
  return runs === 1;
}

/**
 * Changes the settings for the whole process, and returns the earlier ones.
 *
 * @example
 * const before = configure({ mode: 'report' });
 * configure(before);
 */
export function configure(settings: Settings): Settings & { mode: Mode; showValues: boolean | undefined } {
  const flaw = flawInPlainOptions(settings, ['mode', 'showValues', 'untrack']);
  if (flaw !== undefined) throw new ContractUsageError(`configure: ${flaw}`);
  const { mode: wanted = runtime.mode, showValues, untrack } = settings;
  if (showValues !== undefined && typeof showValues !== 'boolean') {
    throw new ContractUsageError('showValues must be true or false.');
  }
  if (untrack !== undefined && !runsAtOnce(untrack)) {
    throw new ContractUsageError('untrack must be a function that runs the function it is given, once and at once.');
  }
  const mode = readMode(wanted, 'mode');
  const before = {
    mode: runtime.mode,
    showValues: runtime.showValues,
    ...('untrack' in settings && { untrack: runtime.untrack }),
  };
  if (!runtime.erased) runtime.mode = mode;
  else if (mode !== 'off') console.warn(`Proviso: mode '${mode}' is ignored, because PROVISO_MODE=off is final.`);
  if ('showValues' in settings) runtime.showValues = showValues;
  if ('untrack' in settings) runtime.untrack = untrack;
  if (showValues) linkValues();
  refreshRuntime();
  return before;
}
