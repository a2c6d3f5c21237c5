import { forAll, invariant, withContract } from 'proviso';
import { violation } from 'proviso/extend';
import { lines, misuseOf } from '../contract/caught';
import { range, valuesForInput, valuesOf, written } from './value-lines';

const positive = (n: number) => n > 0;
const whole = (n: number) => Number.isInteger(n);
const scope = { forAll, lib: { forAll }, positive, whole };

describe('the item at which forAll failed', () => {
  it.each(['!forAll', '! forAll', '!lib.forAll', '!(0, lib.forAll)', '!(0,lib.forAll)'])(
    'is not blamed after %s, which wanted it to fail',
    (call) => {
      const condition = `({ input }) => ${call}(input, positive) && false`;
      expect(valuesForInput(condition, [0], scope)).toEqual(['given = [0]']);
    },
  );

  it('is shown once if its test calls another function', () => {
    expect(valuesForInput('({ input }) => forAll(input, whole)', [1, 0.5], scope)).toEqual([
      'forAll failed at item [1] = 0.5',
      'given = [1, 0.5]',
    ]);
  });

  it.each([
    ['another test', 'positive', '-1'],
    ['the same test', 'whole', '-1.5'],
  ])('is that of the last forAll, after one with %s has failed', (_, test, item) => {
    const condition = `({ input }) => forAll(input, whole) || forAll([${item}], ${test})`;
    expect(valuesForInput(condition, [0.5], scope)).toEqual([`forAll failed at item [0] = ${item}`, 'given = [0.5]']);
  });

  it('is followed through eight nested lists at most', () => {
    const nested = range(10).reduce<unknown>((inner) => [inner], 0);
    const deep =
      () =>
      (item: unknown): boolean =>
        Array.isArray(item) && forAll(item, deep());
    const shown = valuesForInput('({ input }) => forAll(input, deep())', nested, { forAll, deep });
    expect(shown).toEqual([
      ...range(8).map((depth) => {
        return `forAll failed at item ${'[0]'.repeat(depth + 1)} = ${depth < 5 ? '[[[[…]]]]' : `${'['.repeat(9 - depth)}0${']'.repeat(9 - depth)}`}`;
      }),
      'given = [[[[…]]]]',
    ]);
  });

  it('is masked if it comes from a secret argument', () => {
    const enter = withContract((pin: number[]) => pin, { requires: ({ input }) => forAll(input, positive) });
    expect(valuesOf(() => enter([4, 0]))).toEqual(['forAll failed at item [1] = [masked]', 'pin = [masked]']);
  });

  it('is shown when an outside write breaks a rule', () => {
    @invariant(written('(self) => forAll(self.sizes, positive)', scope))
    class Rack {
      sizes = [1];
    }
    expect(valuesOf(() => (new Rack().sizes = [1, 0]))).toEqual([
      'forAll failed at item [1] = 0',
      'sizes = [1, 0]',
      'To change several fields at once, use mutate.',
      'The write was undone.',
    ]);
  });

  it('has no place in a violation without a condition', () => {
    forAll([0], positive);
    expect(violation({ contractName: 'parse', value: 1 }).message).toBe(
      lines('Precondition of parse failed', 'value = 1'),
    );
  });
});

describe('forAll', () => {
  it.each([undefined, null])('refuses %s for the items', (items) => {
    expect(misuseOf(() => forAll(items as never, positive))).toBe(`forAll takes an iterable, but got ${items}.`);
  });

  it('does not visit what is added to an array meanwhile, like every', () => {
    const items = [1, 2];
    expect(forAll(items, (item) => item > 0 && items.push(0) > 0)).toBe(true);
    expect(items).toEqual([1, 2, 0, 0]);
  });
});
