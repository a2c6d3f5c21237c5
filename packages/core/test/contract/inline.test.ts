import { configure, ContractError, ensure, iff, implies, precondition, withContract } from 'proviso';
import { firstFrameOf, misuseOf, violationOf } from './caught';

describe.each([
  [
    'precondition',
    precondition,
    'Precondition',
    { type: 'precondition', blame: 'caller', code: 'PRECONDITION_FAILED' },
  ],
  ['ensure', ensure, 'Postcondition', { type: 'postcondition', blame: 'implementation', code: 'POSTCONDITION_FAILED' }],
])('%s', (name, demand: (test: unknown, message: string) => void, word, fields) => {
  it.each([true, 1, 'text', {}, new Error()])('passes %p', (test) => {
    expect(demand(test, 'it exists')).toBeUndefined();
  });

  it.each([false, 0, '', null, undefined, NaN])('fails on %p', (test) => {
    const error = violationOf(() => demand(test, 'it exists'));
    expect(error).toMatchObject({
      ...fields,
      message: `${word} failed: it exists`,
      label: 'it exists',
      contractName: '',
    });
    expect(firstFrameOf(error)).toContain(__filename);
  });

  it('fails on a ContractError, though that is truthy', () => {
    const error = violationOf(() => demand(new ContractError('It is closed', { code: 'CLOSED' }), 'it is open'));
    expect([error.message, error.code]).toEqual([`${word} failed: it is open: It is closed`, 'CLOSED']);
  });

  it.each(['report', 'off'] as const)('throws in mode %s too', (mode) => {
    configure({ mode });
    expect(violationOf(() => demand(false, 'it exists'))).toMatchObject(fields);
  });

  it('takes the name and layer of the contract whose body it stands in', () => {
    const inner = withContract(() => demand(false, 'it exists'), { name: 'inner', layer: 'data' });
    const outer = withContract(() => inner(), { name: 'outer', layer: 'action' });
    expect(violationOf(inner)).toMatchObject({ ...fields, contractName: 'inner', layer: 'data' });
    expect(violationOf(outer)).toMatchObject({ blame: 'implementation', contractName: 'inner', layer: 'data' });
  });

  it.each([
    ['a function', () => () => false],
    ['a promise', () => Promise.reject(new Error('late'))],
  ])('refuses %s, which would always pass', (kind, make) => {
    expect(misuseOf(() => demand(make(), 'it exists'))).toBe(
      `${name} got ${kind} to test. Call or await it, or compare it with undefined.`,
    );
  });
});

describe('implies and iff', () => {
  it.each([
    [true, true, true, true],
    [true, false, false, false],
    [false, true, true, false],
    [false, false, true, true],
  ])('of %p and %p', (p, q, implication, equivalence) => {
    expect([implies(p, q), implies(p, () => q), iff(p, q)]).toEqual([implication, implication, equivalence]);
  });

  it('does not evaluate a consequence whose premise is false', () => {
    const q = jest.fn(() => false);
    implies(false, q);
    expect(q).not.toHaveBeenCalled();
  });

  it.each([
    [() => implies(undefined as never, true), 'implies takes booleans, but got undefined.'],
    [() => implies(true, 1 as never), 'implies takes booleans, but got a number.'],
    [() => implies(true, (() => Promise.reject(new Error())) as never), 'implies takes booleans, but got a promise.'],
    [() => iff('a' as never, true), 'iff takes booleans, but got a string.'],
    [() => iff(true, (() => true) as never), 'iff takes booleans, but got a function.'],
  ])('%#: refuses what is not a boolean', (run, message) => {
    expect(misuseOf(run)).toBe(message);
  });
});
