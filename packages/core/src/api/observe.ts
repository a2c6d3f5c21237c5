import { ContractUsageError } from '../base/errors/usage-error';
import { changeRuntime, runtime } from '../base/settings';
import type { ContractEvent } from '../base/types/event';
import { installExplain } from '../explain/install';

/**
 * Reports each contracted call when it ends, with its outcome and timing. Returns its own undo.
 * A listener that throws affects no call, and the calls that a listener makes are not reported.
 *
 * @example const stop = observe((event) => metrics.count(event.contractName, event.outcome));
 */
export function observe(listener: (event: ContractEvent) => unknown): () => void {
  if (typeof listener !== 'function') throw new ContractUsageError('observe takes a function.');
  installExplain();
  const entry = (event: ContractEvent): unknown => listener(event);
  changeRuntime({ listeners: [...runtime.listeners, entry] });
  return () => changeRuntime({ listeners: runtime.listeners.filter((other) => other !== entry) });
}
