import { onViolation } from 'proviso';
import { sharedState } from 'proviso/extend';
import { createRecorder } from './recorder';

interface Subscription {
  readonly callers: Set<object>;
  stop?: () => void;
}

/**
 * Counts each violation in the metric `proviso.violations`, and adds an event to the active span. Neither holds a
 * value or a message. Returns its own undo. However often it is called, a violation counts once.
 *
 * @example const stop = reportToOpenTelemetry();
 */
export function reportToOpenTelemetry(): () => void {
  // Next.js loads a module several times, and each copy would count the same violation.
  const subscription = sharedState<Subscription>('otel.v1', () => ({ callers: new Set() }));
  const caller = {};
  if (subscription.callers.size === 0) subscription.stop = onViolation(createRecorder());
  subscription.callers.add(caller);
  return () => {
    if (subscription.callers.delete(caller) && subscription.callers.size === 0) subscription.stop?.();
  };
}
