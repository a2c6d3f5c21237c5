import { onViolation, type ContractViolationError } from 'proviso';
import { afterTest } from '../contract/caught';

export const OTHER_CODE = 'other code may have changed the object while it was suspended';
export const LOCKED = 'it locked a part of the object';

/** The reports of calls that were not undone, from now until the test ends. */
export function rollbackFailures(listen = onViolation) {
  const reports: ContractViolationError[] = [];
  afterTest(listen((violation) => violation.code === 'ROLLBACK_FAILED' && reports.push(violation)));
  return reports;
}

export const reasonsOf = (reports: Error[]) =>
  reports.map(({ message }) => /not undone, because (.*)/.exec(message)![1]);

/** The warnings on the console, from now until the test ends. */
export function warnings() {
  const seen: unknown[] = [];
  jest.spyOn(console, 'warn').mockImplementation((warning) => void seen.push(warning));
  return seen;
}
