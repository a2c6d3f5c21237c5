// A method such as sort or splice runs on the array itself, at native speed, and counts as one change.
import type { Callable } from '../../base/types/callable';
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

type Apply = (native: Callable, self: unknown, args: unknown[]) => unknown;

function mutator(nested: Nested<unknown[]>, key: string | symbol, range: Range): Apply {
  const { raw, state, wrap } = nested;
  return function mutateArray(native, self, args) {
    const prepare = (): Undo => undoOfRange(raw, ...range(raw, args));
    if (nestedByProxy.get(self as object) !== nested) {
      // Someone else's proxy lies over ours, and needs to see each step.
      return change(nested, mutateArray, prepare, () => runWithin(state, undefined, () => native.apply(self, args)));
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

/** A frozen array, or another one that borrows the method, gives no proxies, so both forms are looked for. */
function search({ state, wrap }: Nested): Apply {
  return (native, self, [sought, ...rest]) => {
    const [proxy, bare] = [wrap(sought), unwrap(state, sought)];
    const found = native.call(self, proxy, ...rest);
    return (found === false || found === -1) && !Object.is(proxy, bare) ? native.call(self, bare, ...rest) : found;
  };
}

/** Each replacement is made once, and is a proxy so that it keeps the name and the length of the method. */
export function arrayMethods(nested: Nested<unknown[]>): (key: string | symbol, native: Callable) => unknown {
  let made: Map<Callable, Callable> | undefined;
  return (key, native) => {
    const range = RANGES.get(key);
    if (range === undefined && !SEARCHES.includes(key)) return native;
    if (!(made ??= new Map()).has(native)) {
      made.set(native, new Proxy(native, { apply: range ? mutator(nested, key, range) : search(nested) }));
    }
    return made.get(native);
  };
}
