import { isThenable } from '#values/promises';
import { ContractUsageError } from '../errors/usage-error';
import type { ContractEvent } from '../types/event';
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

/** Runs code whose failure must not change the call's outcome. Gives a promise if that code does. */
export function isolated(who: string, run: () => unknown): Promise<unknown> | undefined {
  const complain = (error: unknown): void => console.error(`Proviso: ${who} failed.`, error);
  try {
    const pending = run();
    if (isThenable(pending)) return Promise.resolve(pending).catch(complain);
  } catch (error) {
    complain(error);
  }
  return undefined;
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
