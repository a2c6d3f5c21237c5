import { validates, withContract } from 'proviso';
import { z } from 'zod';
import { lines, misuseOf, violationOf } from '../contract/caught';

const list = (...args: unknown[]) => args;

describe('success', () => {
  it('parses each argument, and passes on the rest', () => {
    expect(
      withContract(list, { requires: validates(z.string().trim(), z.coerce.number()) })(' a ', '2', ' c '),
    ).toEqual(['a', 2, ' c ']);
  });

  it('fills in a default, and invents no other argument', () => {
    expect(withContract(list, { requires: validates(z.number().default(5)) })()).toEqual([5]);
    expect(withContract(list, { requires: validates(z.number().optional()) })()).toHaveLength(0);
  });

  it('shows earlier conditions the raw input, and old and ensures the parsed', () => {
    const seen: unknown[] = [];
    const note = ({ input }: { input: unknown }) => seen.push(input) > 0;
    withContract(list, { requires: [note, z.string().trim(), note], old: note, ensures: note })(' a ');
    expect(seen).toEqual([' a ', 'a', 'a', 'a']);
  });
});

describe('violation', () => {
  const requires = validates(z.string(), z.object({ n: z.number('no number') }));

  it('says which of several arguments is invalid', () => {
    const error = violationOf(() => withContract(list, { requires })('a', {}));
    expect(error.message).toBe(
      lines(
        'Precondition of list failed: Argument 2 is invalid',
        'validates(schema, schema)',
        'n: no number',
        'args = ["a", {}]',
      ),
    );
    expect([error.details, error.issues]).toEqual([{ argument: 1 }, [{ path: ['n'], message: 'no number' }]]);
  });

  it('stops at the first invalid argument', () => {
    expect(violationOf(() => withContract(list, { requires })(1, 1)).details).toEqual({ argument: 0 });
  });

  it('checks a missing argument, under its label', () => {
    expect(violationOf(withContract(list, { requires: { 'has a name': z.string('no name') } })).message).toBe(
      lines('Precondition of list failed: has a name: The input is invalid', 'validates(schema)', 'no name'),
    );
  });
});

it.each([
  [[], 'number 1 is undefined'],
  [[() => true], 'number 1 is a function'],
  [[z.string(), { id: z.string() }], 'number 2 is an object'],
])('misuse %#: takes nothing but schemas', (schemas, problem) => {
  expect(misuseOf(() => validates(...(schemas as [never])))).toBe(
    `validates takes a schema for each argument, but ${problem}.`,
  );
});

it('keeps the arguments that have no schema beside one that it replaces', () => {
  const echo = withContract((...args: unknown[]) => args, { requires: z.string().trim().refine(Boolean) });
  expect(echo(' a ', 'b')).toEqual(['a', 'b']);
});
