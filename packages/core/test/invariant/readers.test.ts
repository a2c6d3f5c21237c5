import { inspect } from 'node:util';
import { contract, invariant } from 'proviso';
import { thrownBy } from './fixtures/failures';

describe.each(['fields', 'deep', 'calls'] as const)("under '%s'", (watch) => {
  let runs = 0;

  @invariant(
    { 'the cache is right': (basket) => (runs++, basket.stale || basket.cached === basket.items.length) },
    { watch },
  )
  class Basket {
    items = ['pear', 'fig'];
    stale = true;
    cached = 0;
    prints = 0;

    get count() {
      if (this.stale) {
        this.stale = false;
        this.cached = this.items.length;
      }
      return this.cached;
    }
    @contract({ ensures: ({ result }) => result > 0 })
    get checkedCount() {
      this.stale = false;
      return (this.cached = this.items.length);
    }
    get careless() {
      this.stale = false;
      return 0;
    }
    get carelessThroughHelper() {
      this.spoil();
      return 0;
    }
    spoil() {
      this.stale = false;
    }
    describe() {
      this.prints++;
      return `${this.cached} of ${this.items.length}`;
    }
    toString() {
      return this.describe();
    }
    toJSON() {
      return this.describe();
    }
    [inspect.custom]() {
      return this.describe();
    }
  }

  test('a getter may pass through a broken state, with or without a contract', () => {
    expect([new Basket().count, new Basket().checkedCount]).toEqual([2, 2]);
  });

  test('a getter that only reads runs no rule', () => {
    const basket = new Basket();
    void basket.count;
    runs = 0;
    expect([basket.count, runs]).toEqual([2, 0]);
  });

  test('a broken object is printed through its own methods', () => {
    const basket = new Basket();
    thrownBy(() => basket.spoil());
    expect([String(basket), JSON.stringify(basket), inspect(basket)]).toEqual(['0 of 2', '"0 of 2"', '0 of 2']);
    expect(thrownBy(() => basket.describe()).message).toContain('broken by spoil, found before describe');
  });

  test('a getter whose call leaves the object broken is named', () => {
    const { message, blame, stack } = thrownBy(() => new Basket().carelessThroughHelper);
    expect(message).toContain('Invariant of Basket broken by carelessThroughHelper: the cache is right');
    expect([blame, /\n +at .*/.exec(stack!)![0]]).toEqual(['implementation', expect.stringContaining('readers.test')]);
  });

  test('a getter whose write does is caught at once, or at the next call if no write is watched', () => {
    const basket = new Basket();
    expect(thrownBy(() => (void basket.careless, basket.describe())).message).toContain(
      watch === 'calls' ? 'broken from outside, found before describe' : 'broken by careless:',
    );
  });
});

test('an inherited getter is inner too, and its own class is left alone', () => {
  class Pair {
    left = 0;
    right = 0;
    get next() {
      this.left++;
      return ++this.right;
    }
  }
  const before = Object.getOwnPropertyDescriptor(Pair.prototype, 'next');
  @invariant((pair) => pair.left === pair.right)
  class Checked extends Pair {}
  expect(new Checked().next).toBe(1);
  expect(Object.getOwnPropertyDescriptor(Pair.prototype, 'next')).toEqual(before);
});

test("a getter's own error is the cause when it also breaks the object", () => {
  const failure = new Error('no');
  @invariant((gauge) => gauge.level >= 0)
  class Gauge {
    level = 0;
    get reading(): number {
      this.level = -1;
      throw failure;
    }
  }
  expect(thrownBy(() => new Gauge().reading)).toMatchObject({ type: 'invariant', cause: failure });
});
