import { invariant } from 'proviso';
import { messageOf } from '../invariant/fixtures/failures';

@invariant(() => true, { rollback: true })
export class Host<Value> {
  constructor(public value: Value) {}

  run(work: () => unknown) {
    work();
  }
}

/** The message of a call on an object that holds `value`, whose body makes `change` and then throws. */
export function failAfter<Value>(value: Value, change: (value: Value) => unknown) {
  const host = new Host(value);
  return messageOf(() =>
    host.run(() => {
      change(value);
      throw new Error('It failed.');
    }),
  );
}

/** Such a call, which must be undone. */
export function undo<Value>(value: Value, change: (value: Value) => unknown) {
  expect(failAfter(value, change)).toBe('It failed.');
  return value;
}
