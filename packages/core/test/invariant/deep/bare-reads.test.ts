// Rules get large data without its proxies, which is faster, as long as they cannot meet a proxy within it.
import { types } from 'node:util';
import { invariant } from 'proviso';

let sawProxy: boolean | undefined;
const look = (stock: { items: unknown[] }) => ((sawProxy = types.isProxy(stock.items)), true);

@invariant(look, { watch: 'deep' })
class Stock {
  constructor(public items: unknown[]) {}

  run(change: () => unknown = () => {}) {
    change();
  }
  async runLater(change: () => unknown) {
    await Promise.resolve();
    change();
  }
}

@invariant()
class Labelled extends Stock {
  constructor(
    items: unknown[],
    public label: unknown,
  ) {
    super(items);
  }
}

const list = (length: number, ...first: unknown[]) => [...first, ...new Array(length - first.length).fill(0)];
const objects = (length: number) => Array.from({ length }, () => ({}));

function rulesGet(stock: Pick<Stock, 'run'>) {
  sawProxy = undefined;
  stock.run();
  return { true: 'proxies', false: 'bare values', undefined: 'nothing' }[`${sawProxy}` as string];
}

function read({ items }: Stock, times: number) {
  for (let count = 0; count < times; count++) void items[0];
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

/** A plain object that counts how often its keys are listed. */
function witness() {
  const ownKeys = jest.fn(() => []);
  return { value: new Proxy({}, { ownKeys }), looks: () => ownKeys.mock.calls.length };
}

class Supplier {}

describe('data is large', () => {
  it('if a field begins with a list of 200', () => {
    expect([199, 200].map((length) => rulesGet(new Stock(list(length))))).toEqual(['proxies', 'bare values']);
    expect(rulesGet(new Labelled(list(200), 'pears'))).toBe('bare values');
  });

  it('not for a long text, nor for a later list that nobody reads', () => {
    const stock = new Labelled([], 'x'.repeat(200));
    expect(rulesGet(stock)).toBe('proxies');
    stock.items = list(200);
    expect(rulesGet(stock)).toBe('proxies');
  });

  it('after 200 reads between two checks', () => {
    const stock = new Stock([1]);
    expect([199, 199, 200, 0].map((times) => (read(stock, times), rulesGet(stock)))).toEqual([
      'proxies',
      'proxies',
      'bare values',
      'bare values',
    ]);
  });

  it('after a loop over a large set', () => {
    const stock = new Labelled([], new Set(list(200).keys()));
    expect([...(stock.label as Set<number>)]).toHaveLength(200);
    expect(rulesGet(stock)).toBe('bare values');
  });

  it('even if a field began with a revoked proxy', () => {
    const stock = new Labelled([], revoked());
    stock.label = '';
    read(stock, 200);
    expect(rulesGet(stock)).toBe('bare values');
  });
});

describe('the rules of large data', () => {
  it.each<[string, unknown]>([
    ['a date', new Date(0)],
    ['a typed array', new Uint8Array(1)],
    ['an object without a prototype', Object.create(null)],
    ['a map of plain data', new Map([['a', { count: 1 }]])],
    ['a set of plain data', new Set([1, {}])],
  ])('get bare values if it holds %s', (_, item) => {
    expect(rulesGet(new Stock(list(200, item)))).toBe('bare values');
  });

  it.each<[string, unknown]>([
    ['an instance', new Supplier()],
    ['an instance of a subclass of Map', new (class Registry extends Map {})()],
    ['an instance within a set', new Set([new Supplier()])],
    ['a function', () => 1],
    ['a getter', Object.defineProperty({}, 'total', { get: () => 1 })],
    ['a revoked proxy', revoked()],
  ])('get proxies if it holds %s', (_, item) => {
    expect(rulesGet(new Stock(list(200, item)))).toBe('proxies');
  });

  it('get proxies if the class has private fields', () => {
    @invariant()
    class Secretive extends Stock {
      #chosen: unknown;
      choose() {
        return (this.#chosen ??= this.items[0]);
      }
    }
    expect(rulesGet(new Secretive(list(200)))).toBe('proxies');
  });

  it("get proxies once the object is reached through someone else's proxy", () => {
    expect(rulesGet(new Proxy(new Stock(list(200)), {}))).toBe('proxies');
  });

  it("get a map's native iterators", () => {
    let ownKeys: unknown;
    @invariant((index) => ((ownKeys = Reflect.ownKeys(index.byName.keys())), true), { watch: 'deep' })
    class Index {
      items = list(200);
      byName = new Map<string, number>();
    }
    new Index().byName.set('a', 1);
    expect(ownKeys).toEqual([]);
  });
});

describe('a new list of watched items', () => {
  it('keeps its proxies if outside code stores it, so the rules get proxies', () => {
    const stock = new Stock(list(200, {}));
    const chosen = [stock.items[0]];
    stock.items = chosen;
    expect([rulesGet(stock), types.isProxy(chosen[0])]).toEqual(['proxies', true]);
  });

  it('loses them if a method stores it after an await', async () => {
    const stock = new Stock(list(200, {}));
    await stock.runLater(() => (stock.items = [stock.items[0]]));
    expect(rulesGet(stock)).toBe('bare values');
  });

  it('loses them if a method stored it before the data was large', () => {
    const stock = new Stock([{}]);
    stock.run(() => (stock.items = [stock.items[0]]));
    read(stock, 200);
    expect(rulesGet(stock)).toBe('bare values');
  });
});

describe('large data is looked through', () => {
  it.each<[string, unknown[], number]>([
    ['once, if nothing is stored', [], 1],
    ['once, if 1,000 objects are stored', objects(1000), 1],
    ['once, if more numbers than that are stored', list(1001), 1],
    ['again, if more objects than that are stored', objects(1001), 2],
  ])('%s', (_, stored, expected) => {
    const { value, looks } = witness();
    const stock = new Stock(list(200, value));
    stock.items.push(...stored);
    expect([rulesGet(stock), looks()]).toEqual(['bare values', expected]);
  });

  it.each([1, 1001])('for an instance among %i stored objects', (count) => {
    const stock = new Stock(list(200));
    stock.items.push(new Supplier(), ...objects(count - 1));
    expect(rulesGet(stock)).toBe('proxies');
  });

  it('for an instance in a field that is found later', () => {
    class Supplied extends Stock {
      supplier = new Supplier();
    }
    expect(rulesGet(new Supplied(list(200)))).toBe('proxies');
  });

  it('no more once it is known to hold an instance', () => {
    class Noted extends Stock {
      note = '';
    }
    const { value, looks } = witness();
    expect([rulesGet(new Noted(list(200, value, new Supplier()))), looks()]).toEqual(['proxies', 1]);
  });

  it("only under watch: 'deep'", () => {
    @invariant([], { watch: 'fields' })
    class Shallow extends Stock {}
    const { value, looks } = witness();
    expect([rulesGet(new Shallow(list(200, value))), looks()]).toEqual(['bare values', 0]);
  });
});

it('an object that its constructor seals has no proxies', () => {
  @invariant()
  class Sealed extends Stock {
    constructor() {
      super([]);
      Object.seal(this);
    }
  }
  expect(rulesGet(new Sealed())).toBe('bare values');
});
