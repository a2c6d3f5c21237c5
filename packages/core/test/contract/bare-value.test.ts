import { guard, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';

const declare = (options: object) => () => withContract((id: unknown) => id, { name: 'find', ...options });
const predicate = (source: string) => new Function('limit', 'known', `return ${source}`)(1, () => true);

describe('a predicate that takes the call record for the value', () => {
  test.each([
    '(id) => id !== null',
    'id => null != id && id > 0',
    '(id) => !!id',
    '(id) => Boolean(id)',
    "function (id) { return typeof id !== 'string' }",
  ])('is refused: %s', (source) => {
    expect(declare({ requires: predicate(source) })).toThrow(
      'withContract on find: a condition in requires compares id, which is the whole call record. ' +
        'Write ({ input }) => … to get the input.',
    );
  });

  test('is refused under a name with a dollar sign', () => {
    expect(declare({ requires: predicate('($id) => $id !== null') })).toThrow(
      'compares $id, which is the whole call record',
    );
  });

  test('is refused in a guard, and in ensures', () => {
    expect(declare({ ensures: { found: guard((r) => r !== undefined) } })).toThrow(
      "withContract on find: 'found' in ensures compares r, which is the whole call record. " +
        'Write ({ result }) => … to get the result.',
    );
  });

  test.each([
    '() => limit > 0',
    '(call) => limit > 0',
    '({ input }) => input !== null',
    '(call) => call.input !== null',
    '(call) => null !== call.input',
    "(call) => !call['input']",
    '(call) => !call?.input',
    '(call) => call !== null && known(call)',
    '(call) => call !== null && known({ ...call })',
    '(e) => [1].some((e) => e > 0)',
    '(e) => limit.e > 0',
  ])('is not seen in: %s', (source) => {
    expect(declare({ requires: predicate(source) })).not.toThrow();
  });
});

test("the source of a guard of one's own is only for show", () => {
  const own = defineGuard({ name: 'present', source: '(id) => id !== null', check: ({ input }) => input !== null });
  expect(declare({ requires: own })()(1)).toBe(1);
});
