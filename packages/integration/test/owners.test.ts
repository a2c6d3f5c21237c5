// Each record of core has one owner. Other files call that owner's functions, and do not set its fields.
import { fieldWrites } from '../harness/field-writes';

const writes = fieldWrites();

/** For each file that changes the record: the fields that it changes. */
function writersOf(record: string) {
  const own = writes.filter((write) => write.record === record);
  const fieldsIn = (file: string) => new Set(own.flatMap((write) => (write.file === file ? write.field : [])));
  return Object.fromEntries(own.map(({ file }) => [file, [...fieldsIn(file)].sort().join(' ')]));
}

test("an object's activity, fields and damage are each changed by one file", () => {
  expect(writersOf('ObjectState')).toEqual({
    'objects/activity.ts': 'blind depth exitCheckDeferred hasUntouchedPromises reader suspended writes',
    'objects/fields.ts': 'early entered rescan values',
    'objects/damage.ts': 'damage',
    'objects/deep/nested.ts': 'journals proxies',
    'objects/state.ts': 'detached object plan view',
  });
});

test.each([
  ['Frame', 'engine/frame.ts'],
  ['Attempt', 'engine/attempt.ts'],
  ['Activation', 'objects/activity.ts'],
  ['Share', 'objects/undo/history.ts'],
  ['Turn', 'objects/turns/queue.ts'],
  ['ClassPlan', 'model/class-plan.ts'],
])('a %s is changed only by %s', (record, file) => {
  expect(Object.keys(writersOf(record))).toEqual([file]);
});

test('no field of any record is changed by two files', () => {
  const shared = writes.filter(({ record, field, file }) =>
    writes.some((other) => other.record === record && other.field === field && other.file !== file),
  );
  expect(writes.length).toBeGreaterThan(100);
  expect(shared).toEqual([]);
});
