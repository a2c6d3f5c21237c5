import assert from 'node:assert';
import fc from 'fast-check';
import { mutate } from 'proviso';
import { thrownBy } from '../fixtures/failures';
import { holding } from '../fixtures/holder';

const symbol = Symbol('key');

const start = () => ({
  list: Object.assign(new Array<unknown>(6), { 0: 3, 1: 1, 3: 2, 4: undefined }),
  record: { b: 1, a: 2, 1: 3, [symbol]: 4, c: 5 } as Record<PropertyKey, unknown>,
  map: new Map<unknown, unknown>([
    ['b', 1],
    [0, 2],
    [NaN, undefined],
    ['a', 4],
  ]),
  set: new Set<unknown>(['b', 0, NaN, 'a']),
});
type State = ReturnType<typeof start>;

/** Everything that can be told about a state: order, holes and attributes too. */
function describeState({ list, record, map, set }: State) {
  const properties = (object: object) =>
    Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]);
  return [properties(list), properties(record), [...map], [...set]];
}

const index = fc.constantFrom<unknown>(0, 1, 2, 3, 5, 9, -1, -2, -9, 1.5, '2', NaN, undefined, Infinity);
const item = fc.nat(9);
const items = fc.array(item, { maxLength: 3 });
const key = fc.constantFrom<PropertyKey>('a', 'b', 'c', 'd', 0, 1, symbol);
const entry = fc.constantFrom<unknown>('a', 'b', 'c', 0, -0, NaN);
const some = (...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.tuple(...args), fc.nat(args.length)).map(([all, count]) => all.slice(0, count));

const reflection = { set: Reflect.set, deleteProperty: Reflect.deleteProperty, defineProperty: Reflect.defineProperty };
const descriptor = fc.record({
  value: item,
  enumerable: fc.boolean(),
  writable: fc.boolean(),
  configurable: fc.constant(true),
});

type Change = [part: keyof State, operation: string, args: unknown[]];
const changeOf = (part: keyof State, operations: Record<string, fc.Arbitrary<unknown[]>>) =>
  fc.oneof(...Object.entries(operations).map(([name, args]) => args.map((given): Change => [part, name, given])));

const none = fc.constant<unknown[]>([]);
const changes = {
  list: changeOf('list', {
    push: items,
    pop: none,
    shift: none,
    unshift: items,
    splice: some(index, index, item, item),
    fill: some(item, index, index),
    copyWithin: some(index, index, index),
    sort: fc.constantFrom([], [(a: number, b: number) => b - a]),
    reverse: none,
    'Reflect.set': fc.tuple(fc.constantFrom<unknown>(0, 2, 8, 'length', 'name'), item),
    'Reflect.deleteProperty': fc.tuple(item),
    'Reflect.defineProperty': fc.tuple(fc.constant('length'), fc.record({ value: item }, { requiredKeys: [] })),
  }),
  record: changeOf('record', {
    'Reflect.set': fc.tuple(key, item),
    'Reflect.deleteProperty': fc.tuple(key),
    'Reflect.defineProperty': fc.tuple(key, descriptor),
  }),
  map: changeOf('map', { set: fc.tuple(entry, item), delete: fc.tuple(entry), clear: none }),
  set: changeOf('set', { add: fc.tuple(entry), delete: fc.tuple(entry), clear: none }),
};

function apply(state: State, [part, operation, args]: Change) {
  const reflected = Reflect.get(reflection, operation.replace(/^Reflect\.|.*/, ''));
  const target = state[part];
  const result = reflected ? reflected(target, ...args) : Reflect.get(target, operation).apply(target, args);
  return result === target ? 'itself' : result;
}

describe.each(Object.entries(changes))('changes to a %s', (_, change) => {
  const run = fc.record({
    batch: fc.array(change, { minLength: 1, maxLength: 5 }),
    refused: fc.boolean(),
    together: fc.boolean(),
  });

  // Taking the stack is most of what a violation costs under Jest.
  beforeEach(() => void jest.replaceProperty(Error, 'stackTraceLimit', 0));

  it('act as on a plain one if they are kept, and leave no trace if they are refused', () => {
    const property = fc.property(fc.array(run, { minLength: 3, maxLength: 6 }), (runs) => {
      const [plain, original] = [start(), start()];
      const { holder, rule } = holding(original);
      for (const { batch, refused, together } of runs) {
        rule.passes = !refused;
        const all = () => batch.map((each) => apply(holder.value, each));
        if (!refused)
          assert.deepStrictEqual(
            together ? mutate(holder, all) : all(),
            batch.map((each) => apply(plain, each)),
          );
        else if (together) expect(thrownBy(() => mutate(holder, all)).type).toBe('invariant');
        else batch.forEach((each) => attempt(() => apply(holder.value, each)));
        assert.deepStrictEqual(describeState(original), describeState(plain));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

/** A deletion of what is not there is no change, and so is not refused. */
function attempt(change: () => unknown) {
  try {
    change();
  } catch (error) {
    expect(error).toMatchObject({ type: 'invariant' });
  }
}
