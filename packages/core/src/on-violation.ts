import { tagOf } from '#values/kinds';
import { isThenable } from '#values/promises';
import { ContractUsageError } from './errors/usage-error';
import type { ContractViolationError } from './errors/violation-error';
import { link } from './report/optional-parts';
import { asyncStorage, type AsyncStorage } from './runtime/async-storage';
import { isolated } from './runtime/isolated';
import { runtime } from './runtime/settings';

const announced = new WeakSet<object>();
let announcing = false;
let withinListener: AsyncStorage<true> | undefined;

/** Following an `await` slows every promise on Node 20, so only an async listener is followed. */
function tell(listener: (violation: ContractViolationError) => unknown, violation: ContractViolationError): unknown {
  if (tagOf(listener) === 'AsyncFunction') withinListener ??= asyncStorage('listener.v1');
  const told = withinListener ? withinListener.run(true, () => listener(violation)) : listener(violation);
  if (isThenable(told)) withinListener ??= asyncStorage('listener.v1');
  return told;
}

function announce(violation: ContractViolationError): boolean {
  const { alerts = [] } = runtime;
  const known = announced.has(violation);
  announced.add(violation);
  // A listener that fails a contract itself would hear of that without end.
  if (announcing || withinListener?.getStore()) return false;
  announcing = true;
  for (const listener of known ? [] : alerts) void isolated('a listener of onViolation', () => listener(violation));
  announcing = false;
  return alerts.length > 0;
}

/**
 * Tells `listener` of each violation once, whether it is thrown or reported. Returns its own undo.
 * It costs a passing call nothing, and a listener that throws affects no call.
 *
 * @example const stop = onViolation((violation) => logger.error({ err: violation }));
 */
export function onViolation(listener: (violation: ContractViolationError) => unknown): () => void {
  if (typeof listener !== 'function') throw new ContractUsageError('onViolation takes a function.');
  link({ announce });
  const entry = (violation: ContractViolationError): unknown => tell(listener, violation);
  runtime.alerts = [...(runtime.alerts ?? []), entry];
  return () => void (runtime.alerts = runtime.alerts!.filter((other) => other !== entry));
}
