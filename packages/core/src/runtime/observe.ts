import { ContractUsageError } from '../errors/usage-error';
import type { ContractEvent } from '../types/event';
import { isolated } from './isolated';
import { refreshRuntime, runtime } from './settings';

/**
 * Reports each contracted call when it ends, with its outcome and timing. Returns its own undo.
 * A listener that throws affects no call, and the calls that a listener makes are not reported.
 *
 * @example const stop = observe((event) => metrics.count(event.contractName, event.outcome));
 */
export function observe(listener: (event: ContractEvent) => unknown): () => void {
  if (typeof listener !== 'function') throw new ContractUsageError('observe takes a function.');
  const entry = (event: ContractEvent): unknown => listener(event);
  runtime.listeners = [...runtime.listeners, entry];
  refreshRuntime();
  return () => {
    runtime.listeners = runtime.listeners.filter((other) => other !== entry);
    refreshRuntime();
  };
}

export function isObserved(): boolean {
  return runtime.listeners.length > 0 && !runtime.notifying;
}

export function notify(event: ContractEvent): void {
  const { notifying } = runtime;
  runtime.notifying = true;
  try {
    for (const listener of runtime.listeners) void isolated('an observer', () => listener(event));
  } finally {
    runtime.notifying = notifying;
  }
}
