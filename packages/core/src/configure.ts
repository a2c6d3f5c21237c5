import { flawInPlainOptions } from '#values/options';
import { ContractUsageError } from './errors/usage-error';
import { linkValues } from './report/values';
import { readMode, refreshRuntime, runtime, type Mode } from './runtime/settings';

export interface Settings {
  /** What a failed assertion does. Guards run in every mode. */
  readonly mode?: Mode;
  /** Whether messages show values. `undefined` shows them unless `NODE_ENV` is `production`. */
  readonly showValues?: boolean | undefined;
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
  if (showValues) linkValues();
  refreshRuntime();
  return before;
}
