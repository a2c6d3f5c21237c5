import { tagOf } from '#values/kinds';
import { flawInPlainOptions } from '#values/options';
import { ContractUsageError } from '../base/errors/usage-error';
import { readModes } from '../base/modes';
import { changeRuntime, readMode, runtime, type Mode, type Untrack } from '../base/settings';
import { installExplain } from '../explain/install';
import { secretNamesOf } from '../explain/secrets';

export interface Settings {
  /** What a failed assertion does. Guards run in every mode. */
  readonly mode?: Mode;
  /** Other modes for some contracts, by `'Class.member'`, `'Class'` or `'layer:name'`. It replaces the last `modes`. */
  readonly modes?: Readonly<Record<string, Mode>> | undefined;
  /** Whether messages show values. `undefined` shows them unless `NODE_ENV` is `production`. */
  readonly showValues?: boolean | undefined;
  /** More names of fields and parameters to mask, beside the built-in ones. It replaces the last `secrets`. */
  readonly secrets?: readonly (string | RegExp)[] | undefined;
  /** Such as Svelte's `untrack`. Assertions and `old` run inside it, so that a check subscribes nobody. */
  readonly untrack?: Untrack | undefined;
}

function readSecrets(given: unknown): typeof runtime.secrets {
  if (given === undefined) return undefined;
  const isName = (entry: unknown): boolean =>
    typeof entry === 'string' ? entry.trim() !== '' : tagOf(entry) === 'RegExp';
  if (!Array.isArray(given) || ![...(given as unknown[])].every(isName)) {
    throw new ContractUsageError(
      "secrets must be an array of names and regular expressions, such as ['iban', /^tax/].",
    );
  }
  const names = Object.freeze([...(given as (string | RegExp)[])]);
  return { given: names, test: secretNamesOf(names) };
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
  const flaw = flawInPlainOptions(settings, ['mode', 'showValues', 'untrack', 'modes', 'secrets']);
  if (flaw !== undefined) throw new ContractUsageError(`configure: ${flaw}`);
  const { mode: wanted = runtime.mode, showValues, untrack } = settings;
  if (showValues !== undefined && typeof showValues !== 'boolean') {
    throw new ContractUsageError('showValues must be true or false.');
  }
  if (untrack !== undefined && !runsAtOnce(untrack)) {
    throw new ContractUsageError('untrack must be a function that runs the function it is given, once and at once.');
  }
  const mode = readMode(wanted, 'mode');
  const modes = readModes('modes' in settings ? settings.modes : runtime.modes?.given, mode);
  const secrets = readSecrets(settings.secrets);
  const before = {
    mode: runtime.mode,
    showValues: runtime.showValues,
    ...('untrack' in settings && { untrack: runtime.untrack }),
    ...('secrets' in settings && { secrets: runtime.secrets?.given }),
    ...(('modes' in settings || runtime.modes) && { modes: runtime.modes?.given }),
  };
  const ignored = [mode, ...Object.values(modes?.given ?? {})].find((each) => runtime.erased && each !== 'off');
  if (ignored) console.warn(`Proviso: mode '${ignored}' is ignored, because PROVISO_MODE=off is final.`);
  changeRuntime({
    // New modes cost each member a new fast path.
    ...(!runtime.erased && ('modes' in settings || mode !== runtime.mode) && { mode, modes }),
    ...('showValues' in settings && { showValues }),
    ...('untrack' in settings && { untrack }),
    ...('secrets' in settings && { secrets }),
  });
  if (showValues) installExplain();
  return before;
}
