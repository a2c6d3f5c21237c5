import { guard, withContract } from 'proviso';
import { misuseOf } from './caught';

const declare = (options: object) => () => withContract((n: number) => n, { name: 'bump', ...options });
const predicate = (source: string) => new Function('saved', `return ${source}`)({});

describe('a postcondition that something differs from old', () => {
  const message =
    'withContract on bump: ensures compares with old, but there is no old beside it. Add one, as in old: ({ self }) => self.total.';

  test.each([
    '({ result, old }) => result !== old',
    '({ result, old }) => old != result',
    '({result,old})=>old!==result',
    '({result:e,old:t})=>e!==t',
    '(call) => call.result !== call.old',
  ])('is refused without an old, and not with one: %s', (source) => {
    expect(misuseOf(declare({ ensures: predicate(source) }))).toBe(message);
    expect(misuseOf(declare({ ensures: [() => true, guard(predicate(source))] }))).toBe(message);
    expect(declare({ old: () => 0, ensures: predicate(source) })()(1)).toBe(1);
  });

  test.each([
    '({ old }) => old === undefined',
    '({ old }) => old !== undefined',
    '({old})=>old!=null',
    '({old:e})=>e!==void 0',
    '({ old }) => void 0 !== old',
    "({ old }) => typeof old !== 'number'",
    '({ result, old }) => old === undefined || result !== old',
    '({ result, old }) => result !== old?.total',
    '({ result, old }) => result !== older',
    '({ result }) => result !== saved.old',
    "({ result, old }) => result === 'a !== old'",
  ])('is not seen in: %s', (source) => {
    expect(declare({ ensures: predicate(source) })).not.toThrow();
  });
});
