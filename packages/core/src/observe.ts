import { ContractUsageError } from './errors/usage-error';
import { linkTracing } from './report/recorder';
import { refreshRuntime, runtime } from './runtime/settings';
import type { ContractEvent } from './types/event';

/**
 * Reports each contracted call when it ends, with its outcome and timing. Returns its own undo.
 * A listener that throws affects no call, and the calls that a listener makes are not reported.
 *
 * @example const stop = observe((event) => metrics.count(event.contractName, event.outcome));
 */
export function observe(listener: (event: ContractEvent) => unknown): () => void {
  if (typeof listener !== 'function') throw new ContractUsageError('observe takes a function.');
  linkTracing();
  const entry = (event: ContractEvent): unknown => listener(event);
  runtime.listeners = [...runtime.listeners, entry];
  refreshRuntime();
  return () => {
    runtime.listeners = runtime.listeners.filter((other) => other !== entry);
    refreshRuntime();
  };
}
