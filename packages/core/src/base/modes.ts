import { isPlainObject } from '#values/kinds';
import { memoized } from '#values/memo';
import { brief } from '#values/text';
import { ContractUsageError } from './errors/usage-error';
import { readMode, type Mode, type runtime } from './settings';

/** The lookup for `configure({ modes })`. The most specific entry wins: member, class, layer, and then `mode`. */
export function readModes(given: unknown, mode: Mode): typeof runtime.modes {
  if (given === undefined) return undefined;
  if (!isPlainObject(given))
    throw new ContractUsageError("modes must be a plain object, such as { Ledger: 'report' }.");
  const byKey = new Map(
    Object.entries(given).map(([key, value]) => [key, readMode(value, `The mode of ${brief(key)}`)]),
  );
  if (byKey.size === 0) return undefined;
  const byLayer = new Map(
    [...byKey].flatMap(([key, value]) => (key.startsWith('layer:') ? [[key.slice(6), value]] : [])),
  );
  const ofClassIn = memoized((contractName) => byKey.get(contractName.replace(/[.[][^]*/, '')) ?? null);
  const lookUp = (contractName: string, layer?: string, className?: string): Mode =>
    byKey.get(contractName) ?? byKey.get(className!) ?? ofClassIn(contractName) ?? byLayer.get(layer!) ?? mode;
  return Object.assign(lookUp, { given: Object.freeze(Object.fromEntries(byKey)) });
}
