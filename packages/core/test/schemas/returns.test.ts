import { returns, withContract } from 'proviso';
import { z } from 'zod';
import { lines, misuseOf, violationOf } from '../contract/caught';

const User = z.object({ id: z.number('no id') });
const row = { id: 1, salary: 5 };

describe('success', () => {
  it.each([undefined, {}, { parse: false }])('keeps the result with the options %p', (options) => {
    expect(withContract(() => row, { ensures: returns(User, options as never) })()).toBe(row);
  });

  it('gives later conditions and the caller the parsed value of a promise', async () => {
    const load = withContract((): Promise<{ id: number }> => Promise.resolve(row), {
      ensures: [({ result }) => result === row, returns(User, { parse: true }), ({ result }) => !('salary' in result)],
    });
    await expect(load()).resolves.toEqual({ id: 1 });
  });
});

it('violation: names the option in the source', () => {
  expect(
    violationOf(withContract((): object => ({}), { name: 'load', ensures: returns(User, { parse: true }) })).message,
  ).toBe(
    lines(
      'Postcondition of load failed: The result is invalid',
      'returns(schema, { parse: true })',
      'id: no id',
      'result = {}',
    ),
  );
});

describe('misuse', () => {
  it('needs a schema', () => {
    expect(misuseOf(() => returns(undefined as never))).toBe('returns takes a schema, but got undefined.');
  });

  it.each([
    [true, 'the options must be an object, but are a boolean.'],
    [null, 'the options must be an object, but are null.'],
    [new Map([['parse', true]]), 'the options must be a plain object, not an instance of a class.'],
    [{ parse: 'yes' }, 'parse must be true or false.'],
    [{ strip: true }, "there is no option 'strip'. The only option is parse."],
  ])('refuses the options %p', (options, problem) => {
    expect(misuseOf(() => returns(User, options as never))).toBe(`returns: ${problem}`);
  });
});
