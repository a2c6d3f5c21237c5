import { ContractError, ContractUsageError, guard, withContract } from 'proviso';
import { caught, lines, misuseOf, violationOf } from './caught';

const raise = (error: unknown): never => {
  throw error;
};

describe.each([
  ['an assertion', (test: () => unknown) => test as () => boolean],
  ['a guard', (test: () => unknown) => guard(test as () => boolean)],
])('%s', (_, condition) => {
  const body = jest.fn(() => 'done');
  beforeEach(() => body.mockClear());
  const sync = (test: () => unknown) =>
    withContract(() => body(), { name: 'pay', requires: { rule: condition(test) } });
  const later = (test: () => unknown) =>
    withContract(async () => body(), { name: 'pay', requires: { rule: condition(async () => test()) } });

  it('passes on true', async () => {
    expect([sync(() => true)(), await later(() => true)()]).toEqual(['done', 'done']);
  });

  it.each([
    ['returned', (error: unknown) => error],
    ['thrown', raise],
  ])('fails with the message and code of a %s ContractError', async (_, answer) => {
    const cause = new Error('ledger');
    const own = { code: 'CLOSED', category: 'authorization', details: { since: 3 }, cause } as const;
    const test = () => answer(new ContractError('It is closed', own));
    const expected = {
      ...own,
      name: 'ContractViolationError',
      type: 'precondition',
      label: 'rule',
      reason: 'It is closed',
    };
    expect(violationOf(sync(test))).toMatchObject(expected);
    expect(violationOf(sync(test)).message).toBe(lines('Precondition of pay failed: rule: It is closed', String(test)));
    await expect(later(test)()).rejects.toMatchObject(expected);
    expect(body).not.toHaveBeenCalled();
  });

  it.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [1, 'a number'],
    [0, 'a number'],
    ['true', 'a string'],
    [[], 'an array'],
    [{ success: true }, 'an object'],
    [new Boolean(true), 'an object'],
    [new Error('no'), 'an object'],
    [() => true, 'a function'],
  ])('takes %p for no verdict', async (value, kind) => {
    const message = `The condition 'rule' in requires of pay returned ${kind}. It must return true, false or a ContractError.`;
    expect(misuseOf(sync(() => value))).toBe(message);
    await expect(later(() => value)()).rejects.toEqual(new ContractUsageError(message));
    expect(body).not.toHaveBeenCalled();
  });

  it.each([
    ['an error', new TypeError('oops')],
    ['true', true],
    ['false', false],
    ['undefined', undefined],
    ['a usage error', new ContractUsageError('wrong')],
    ['a violation', violationOf(withContract(() => {}, { requires: () => false }))],
  ])('lets %s that it throws reach the caller as itself', async (_, thrown) => {
    expect(caught(sync(() => raise(thrown)))).toBe(thrown);
    await expect(later(() => raise(thrown))()).rejects.toBe(thrown);
    expect(body).not.toHaveBeenCalled();
  });

  it('throws a usage error that it returns', () => {
    const error = new ContractUsageError('wrong');
    expect(caught(sync(() => error))).toBe(error);
  });
});

describe("a condition's own error", () => {
  const failing = (error: ContractError) =>
    violationOf(withContract(() => {}, { name: 'pay', requires: { open: () => error } }));

  it('leaves the usual code where it has none', () => {
    const { code, cause } = failing(new ContractError('No'));
    expect([code, cause]).toEqual(['PRECONDITION_FAILED', undefined]);
  });

  it.each(['open', ''])('adds nothing to the label with the message %p', (message) => {
    const error = failing(new ContractError(message));
    expect([error.message, error.reason]).toEqual([lines('Precondition of pay failed: open', '() => error'), 'open']);
  });

  it("stays reachable as the cause if it is of the user's own class", () => {
    class Closed extends ContractError {}
    const error = new Closed('No');
    expect(failing(error).cause).toBe(error);
  });

  it('gives only its reason if it is a violation, whose message holds values', () => {
    const inner = withContract((_n: number) => {}, { requires: { 'is small': () => false } });
    expect(failing(violationOf(() => inner(1234))).message).toBe(
      lines('Precondition of pay failed: open: is small', '() => error'),
    );
  });
});

it('names a condition without a label by its source', () => {
  expect(misuseOf(withContract(() => 1, { name: 'count', ensures: ({ result }) => result as never }))).toBe(
    'The condition ({ result }) => result in ensures of count returned a number. It must return true, false or a ContractError.',
  );
});

it('lets an error from old reach the caller, before the body', () => {
  const [body, error] = [jest.fn(), new ContractError('No')];
  expect(caught(withContract(() => body(), { old: () => raise(error) }))).toBe(error);
  expect(body).not.toHaveBeenCalled();
});
