import fc from 'fast-check';
import { invariant } from 'proviso';
import { budget, timeoutFor } from '../model/budget';
import { observe, type Decorate, type Made } from './observe';
import { twins, type Twins } from './twins';

const parameters = budget(150);
const WAYS = (['fields', 'deep', 'calls'] as const).flatMap((watch) => [false, true].map((lazy) => ({ watch, lazy })));

/**
 * What cannot be cured, and so is not compared:
 * - A checked promise is another promise, and settles a microtask later. Each call is awaited before the next.
 *   Like any promise, it reads `then` of its value, so a getter of that name runs once more.
 * - An object has hidden symbols, and its watched fields are accessors. Only enumerable keys and values are compared.
 * - Under 'deep' an array or a plain object in a field is a proxy. It has another identity, and cannot be cloned.
 * - A replaced class has a `constructor` property of its own. A getter of that name on the class runs a different
 *   number of times, and Node prints another class name.
 */
async function curable({ source, calls }: Twins, decorate: Decorate, deep: boolean) {
  const hidesClass = source.includes('get ["constructor"]');
  const differs = (code: string) =>
    (deep && code.includes('structuredClone')) ||
    // A production bundle for browsers has no hook for consoles.
    ((hidesClass || 'inBundle' in globalThis) && code.includes('inspect')) ||
    (source.includes('get then') && code === 'it.itself()');
  const log = await observe({ source, calls: calls.filter(([code]) => !differs(code)) }, decorate, !deep);
  return log.filter((line) => line !== 'ran constructor');
}

const sameAs = (decorate: Decorate, deep = false) =>
  fc.asyncProperty(twins, async (both) => {
    expect(await curable(both, decorate, deep)).toEqual(await curable(both, (made) => made, deep));
  });

it.each(WAYS)(
  'a true invariant changes nothing under %j',
  async (options) => {
    let checks = 0;
    const decorate = (made: Made) => (invariant(() => ++checks > 0, options) as Decorate)(made) ?? made;
    await fc.assert(sameAs(decorate, options.watch === 'deep'), parameters);
    expect(checks).toBeGreaterThan(0);
  },
  timeoutFor(parameters),
);

const afterNew = (change: (object: InstanceType<Made>) => unknown) => (made: Made) =>
  new Proxy(made, {
    construct(...args) {
      const object = Reflect.construct(...args);
      change(object);
      return object;
    },
  });

const replacing = (key: string, change: (method: () => unknown[]) => unknown) => (made: Made) => {
  if (key in made.prototype) made.prototype[key] = change(made.prototype[key]);
  return made;
};

it.each(
  Object.entries({
    'a getter that is run': afterNew((object) => object.then),
    'a key that is added': afterNew((object) => (object.added = undefined)),
    'a printed form': afterNew((object) =>
      Object.defineProperty(object, Symbol.for('nodejs.util.inspect.custom'), { value: () => 'other' }),
    ),
    'a result that is copied': replacing(
      'list',
      (list) =>
        function (this: unknown) {
          return [...list.call(this)];
        },
    ),
    'an error that is replaced': replacing(
      'fail',
      (fail) =>
        function (this: unknown) {
          try {
            fail.call(this);
          } catch (cause) {
            throw new RangeError('own', { cause });
          }
        },
    ),
  }),
)('finds a planted difference: %s', async (_, decorate) => {
  const { errorInstance } = await fc.check(sameAs(decorate), { numRuns: 1000, seed: 1, endOnFailure: true });
  expect(errorInstance).toHaveProperty('matcherResult.pass', false);
});
