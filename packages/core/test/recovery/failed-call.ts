import { invariant } from 'proviso';
import { messageOf } from '../invariant/fixtures/failures';
import { reasonsOf, rollbackFailures } from './reports';

@invariant(() => true, { rollback: true })
export class Host<Value> {
  constructor(public value: Value) {}

  run(work: () => unknown) {
    work();
  }
}

/** Makes a call on an object that holds `value`, whose body makes `change` and then throws. Gives why it was not undone. */
export function failAfter<Value>(value: Value, change: (value: Value) => unknown) {
  const [host, reports] = [new Host(value), rollbackFailures()];
  const fail = () => {
    change(value);
    throw new Error('It failed.');
  };
  expect(messageOf(() => host.run(fail))).toBe('It failed.');
  return reasonsOf(reports)[0];
}

/** Such a call, which must be undone. */
export function undo<Value>(value: Value, change: (value: Value) => unknown) {
  expect(failAfter(value, change)).toBeUndefined();
  return value;
}
