import { SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';

const MINUTE = 60_000;
const warnings = sharedState(SHARED.warnings, () => new WeakMap<object, { at: number; failures: number }>());

/** Warns of a failure at once, and then at most once a minute. It needs no timer, as only a failure leads here. */
export function warnOf(violation: Error, subject: object, name = 'condition'): void {
  const last = warnings.get(subject);
  const now = Date.now();
  // The clock may be set back.
  if (last !== undefined && Math.abs(now - last.at) < MINUTE) return void last.failures++;
  warnings.set(subject, { at: now, failures: 0 });
  if (!last?.failures) console.warn(violation);
  else console.warn(violation, `\nThis ${name} has failed ${last.failures + 1} times since its last warning.`);
}
