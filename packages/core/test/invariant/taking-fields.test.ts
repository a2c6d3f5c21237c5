// What a proxy around an object sees when the object's fields become watched.
import { defineContract } from 'proviso';
import { Account } from './fixtures/account';
import { messageOf, thrownBy } from './fixtures/failures';
import { freshCopy } from './fixtures/fresh-copy';

function loadWith(versions: object | undefined) {
  const real = Object.getOwnPropertyDescriptor(process, 'versions')!;
  Object.defineProperty(process, 'versions', { ...real, value: versions });
  try {
    return freshCopy({});
  } finally {
    Object.defineProperty(process, 'versions', real);
  }
}

const engines = {
  'V8 11': loadWith({ ...process.versions, v8: '11.3.244.8' }),
  'V8 12': loadWith({ ...process.versions, v8: '12.0.267.8' }),
  'an unknown engine': loadWith(undefined),
};

interface Options {
  lazy?: boolean;
  watch?: 'fields' | 'deep' | 'calls';
}

/** An object whose constructor returns a proxy with these traps, after its first call. */
function started(engine: keyof typeof engines, options: Options, traps: ProxyHandler<object>, Base = class {}) {
  @(engines[engine].invariant((row: { balance: number }) => row.balance >= 0, options))
  class Row extends Base {
    owner = 'Ada';
    balance = 1;
    constructor() {
      super();
      return new Proxy<this>(this, traps);
    }
    touch() {}
  }
  const row = new Row();
  row.touch();
  return row;
}

function listener(wrap = (value: unknown) => value) {
  const deleted: (string | symbol)[] = [];
  const assigned: (string | symbol)[] = [];
  const traps: ProxyHandler<object> = {
    deleteProperty: (target, key) => (deleted.push(key), Reflect.deleteProperty(target, key)),
    set: (target, key, value, receiver) => (assigned.push(key), Reflect.set(target, key, wrap(value), receiver)),
  };
  return { traps, deleted, assigned, deletedFields: () => deleted.filter((key) => typeof key === 'string') };
}

/** Like Valtio, it puts a proxy of its own around each object that is assigned. */
const store = () => listener((value) => (typeof value === 'object' ? new Proxy(value!, {}) : value));

describe.each([false, true])('with lazy: %p', (lazy) => {
  it.each([
    ['V8 11', ['balance', 'owner']],
    ['V8 12', []],
    ['an unknown engine', []],
  ] as const)('fields are deleted first only where that keeps them fast: %s', (engine, expected) => {
    const { traps, deletedFields } = listener();
    const row = started(engine, { lazy }, traps);
    expect(deletedFields()).toEqual(expected);
    expect(JSON.stringify(row)).toBe('{"owner":"Ada","balance":1}');
    expect(thrownBy(() => (row.balance = -1)).contractName).toBe('Row.balance');
  });
});

describe('no field is deleted', () => {
  class Identified {
    constructor() {
      Object.defineProperty(this, 'id', { value: 7, enumerable: true, configurable: true });
    }
  }

  it.each([
    ['an error', Error],
    ['an object with a read-only field', Identified],
  ])('from %s', (_, Base) => {
    const { traps, deleted } = listener();
    started('V8 11', {}, traps, Base);
    expect(deleted).toEqual([]);
  });

  it('from a lazy object in a store', () => {
    const { traps, deletedFields } = store();
    started('V8 11', { lazy: true }, traps);
    expect(deletedFields()).toEqual([]);
  });

  it('from a lazy object that takes no new property', () => {
    const { traps, deleted } = listener();
    const row = started('V8 11', { lazy: true }, { ...traps, defineProperty: () => false });
    expect([deleted, { ...row }]).toEqual([[], { owner: 'Ada', balance: 1 }]);
  });

  it("under watch: 'calls', not even a hidden one", () => {
    const { traps, deleted } = listener();
    started('V8 11', { lazy: true, watch: 'calls' }, traps);
    expect(deleted).toEqual([]);
  });
});

it.each(['V8 11', 'V8 12'] as const)("a lazy object in a store is refused under watch: 'deep' on %s", (engine) => {
  expect(messageOf(() => started(engine, { lazy: true, watch: 'deep' }, store().traps))).toBe(
    'A store such as Valtio cannot follow the values in the watched fields of Row, and would lose updates. ' +
      "Give its @invariant the option { watch: 'calls' }.",
  );
});

it.each<[keyof typeof engines, Options]>([
  ['V8 11', {}],
  ['V8 12', { watch: 'deep' }],
  ['V8 12', { lazy: true }],
])('nothing is assigned where a store would make no difference: %s, %p', (engine, options) => {
  const { traps, assigned } = listener();
  started(engine, options, traps);
  expect(assigned).toEqual([]);
});

describe('the hidden symbols', () => {
  it('have the names under which other copies of the library look for them', () => {
    const names = (object: object) => Object.getOwnPropertySymbols(object).map(Symbol.keyFor);
    expect(names(new Account())).toEqual(['proviso.state.v1', 'proviso.sentinel.v1']);
    expect(names(started('V8 12', { watch: 'calls' }, {}))).toEqual(['proviso.state.v1']);
  });

  it('may be left out by a proxy that lists the keys', () => {
    const proxy = new Proxy(new Account(), { ownKeys: Object.getOwnPropertyNames });
    expect(Reflect.ownKeys(proxy).sort()).toEqual(['balance', 'note']);
  });
});

it('the methods of an object with an attached contract stay plain properties', () => {
  const clock = defineContract<{ time: number; now(): number }>('Clock')
    .invariant((self) => self.time > 0)
    .attach({ time: 1, now: () => 1 });
  const { time, now } = Object.getOwnPropertyDescriptors(clock);
  expect([typeof time.get, typeof now.value]).toEqual(['function', 'function']);
});
