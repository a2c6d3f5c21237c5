import { configure, invariant, onViolation, withContract } from 'proviso';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

let warn: jest.SpyInstance;

beforeEach(() => {
  jest.useFakeTimers();
  warn = jest.spyOn(console, 'warn').mockImplementation();
  configure({ mode: 'report' });
});

afterEach(() => {
  jest.useRealTimers();
  configure({ mode: 'enforce' });
});

const failing = () => withContract(() => {}, { requires: { never: () => false } });
const warnings = () =>
  warn.mock.calls.map(([{ label }, ...rest]: [{ label: string }, ...string[]]) => [label, ...rest]);

test('warns at once, then at most once a minute with a count, and sets no timer', () => {
  const job = failing();
  job();
  job();
  jest.advanceTimersByTime(59_999);
  job();
  expect([warnings(), jest.getTimerCount()]).toEqual([[['never']], 0]);
  jest.advanceTimersByTime(1);
  job();
  jest.advanceTimersByTime(60_000);
  job();
  expect(warnings()).toEqual([
    ['never'],
    ['never', '\nThis condition has failed 3 times since its last warning.'],
    ['never'],
  ]);
});

test('one condition does not silence another', () => {
  failing()();
  failing()();
  expect(warn).toHaveBeenCalledTimes(2);
});

test('broken objects warn once for their rule, whatever is done to them', () => {
  @invariant({ covered: (account) => account.balance >= 0 })
  class Account {
    balance = -1;
    spend() {
      this.balance--;
    }
  }
  for (let n = 0; n < 20; n++) {
    const account = new Account();
    account.spend();
    account.balance = -5;
  }
  expect(warnings()).toEqual([['covered']]);
});

test('an undeclared error warns once', () => {
  const parse = withContract(() => JSON.parse('{') as unknown, { throws: RangeError });
  for (let n = 0; n < 3; n++) expect(parse).toThrow(SyntaxError);
  expect(warn).toHaveBeenCalledTimes(1);
});

test('a clock that is set back does not silence it', () => {
  const job = failing();
  job();
  jest.setSystemTime(Date.now() - 3_600_000);
  job();
  expect(warn).toHaveBeenCalledTimes(2);
});

test('a listener hears every failure, and the warnings return when it stops', () => {
  const job = failing();
  const listener = jest.fn();
  const stop = onViolation(listener);
  job();
  job();
  stop();
  expect([listener.mock.calls.length, warnings()]).toEqual([2, []]);
  job();
  expect(warnings()).toEqual([['never']]);
});

test('it is as quiet under PROVISO_MODE=report', () => {
  const job = freshCopy({ mode: 'report' }).withContract(() => {}, { requires: { never: () => false } });
  job();
  job();
  expect(warnings()).toEqual([['never']]);
});
