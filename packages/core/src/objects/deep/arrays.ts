// A method such as sort or splice runs on the array itself, at native speed, and counts as one change.
import type { Callable } from '../../types/callable';
import { runWithin } from '../activity';
import { change, nestedByProxy, unwrap, type Nested, type Undo } from './nested';

/** Replaces everything from `start` on. Holes stay holes. */
export function restoreTail(array: unknown[], start: number, tail: readonly unknown[]): void {
  // A sealed array could not grow again.
  if (Object.isExtensible(array)) array.length = start;
  tail.forEach((item, index) => (array[start + index] = item));
  array.length = start + tail.length;
}

/** How to undo a change that replaces at most the elements from `start` to `end`, by any number of others. */
function undoOfRange(array: unknown[], start: number, end: number): Undo {
  const replaced = array.slice(start, end);
  const kept = array.length - start - replaced.length;
  return () => restoreTail(array, start, replaced.concat(array.slice(array.length - kept)));
}

function position(array: unknown[], index: unknown): number {
  const whole = Math.trunc(Number(index)) || 0;
  return whole < 0 ? Math.max(array.length + whole, 0) : Math.min(whole, array.length);
}

type Range = (array: unknown[], args: unknown[]) => [start: number, end: number];

const WHOLE: Range = (array) => [0, array.length];

const RANGES = new Map<unknown, Range>([
  ['push', (array) => [array.length, array.length]],
  ['pop', (array) => [position(array, -1), array.length]],
  ['unshift', () => [0, 0]],
  ['shift', () => [0, 1]],
  [
    'splice',
    (array, args) => {
      const start = position(array, args[0]);
      return [start, args.length < 2 ? array.length : start + Math.max(Number(args[1]) || 0, 0)];
    },
  ],
  ['fill', (array, [, start, end = Infinity]) => [position(array, start), position(array, end)]],
  ['sort', WHOLE],
  ['reverse', WHOLE],
  ['copyWithin', WHOLE],
]);

const SEARCHES: readonly unknown[] = ['includes', 'indexOf', 'lastIndexOf'];

function mutator(nested: Nested<unknown[]>, key: string | symbol, native: Callable, range: Range): Callable {
  const { raw, state, wrap } = nested;
  return function mutateArray(...args) {
    const prepare = (): Undo => undoOfRange(raw, ...range(raw, args));
    if (nestedByProxy.get(this as object) !== nested) {
      // Someone else's proxy lies over ours, and needs to see each step.
      return change(nested, mutateArray, prepare, () => runWithin(state, undefined, () => native.apply(this, args)));
    }
    const [compare] = args;
    const given =
      key === 'sort' && typeof compare === 'function'
        ? [(a: unknown, b: unknown): unknown => compare(wrap(a), wrap(b))]
        : args.map((arg) => unwrap(state, arg));
    const result = change(nested, mutateArray, prepare, () => native.apply(raw, given));
    return key === 'splice' ? (result as unknown[]).map(wrap) : wrap(result);
  };
}

export function arrayMethod(nested: Nested<unknown[]>, key: string | symbol): Callable | undefined {
  const range = RANGES.get(key);
  if (range === undefined && !SEARCHES.includes(key)) return undefined;
  const native = Reflect.get(nested.raw, key) as Callable;
  if (range !== undefined) return mutator(nested, key, native, range);
  // The elements are read as proxies until the array is frozen, so the value must be looked for in both forms.
  return function (sought, ...rest) {
    const found = native.call(this, nested.wrap(sought), ...rest);
    const missed = (found === false || found === -1) && Object.isFrozen(nested.raw);
    return missed ? native.call(this, unwrap(nested.state, sought), ...rest) : found;
  };
}
