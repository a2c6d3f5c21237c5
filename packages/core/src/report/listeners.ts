// The listeners of `onViolation`.
import { asyncStorage } from '#platform';
import { tagOf } from '#values/kinds';
import { isThenable } from '#values/promises';
import { ContractViolationError } from '../base/errors/violation-error';
import { isolated } from '../base/isolated';
import { SHARED } from '../base/keys';
import { changeRuntime, runtime } from '../base/settings';
import { sharedState } from '../base/shared-state';

type Listener = (violation: ContractViolationError) => unknown;

/** The first copy of the package that gets a listener announces for all copies, so that each violation is heard once. */
const announcer = sharedState<{ announce?: typeof tellAll }>(SHARED.announcer, () => ({}));

const announced = new WeakSet<object>();
let announcing = false;
const storage = /* @__PURE__ */ asyncStorage<true>(SHARED.listener);
let withinListener: typeof storage;

/** Following an `await` slows every promise on Node 20, so only an async listener is followed. */
function tell(listener: Listener, violation: ContractViolationError): unknown {
  if (tagOf(listener) === 'AsyncFunction') withinListener = storage;
  const told = withinListener ? withinListener.run(true, () => listener(violation)) : listener(violation);
  if (isThenable(told)) withinListener = storage;
  return told;
}

function tellAll(violation: ContractViolationError): boolean {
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

export function addListener(listener: Listener): () => void {
  announcer.announce ??= tellAll;
  const entry: Listener = (violation) => tell(listener, violation);
  changeRuntime({ alerts: [...(runtime.alerts ?? []), entry] });
  return () => changeRuntime({ alerts: runtime.alerts!.filter((other) => other !== entry) });
}

/** Tells the listeners of a violation, unless they have been told of it. Says whether there are any. */
export function announce(error: unknown): boolean {
  return announcer.announce !== undefined && error instanceof ContractViolationError && announcer.announce(error);
}
