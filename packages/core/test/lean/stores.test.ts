import { invariant } from 'proviso';
import { misuseOf } from '../contract/caught';
import { thrownBy } from '../invariant/fixtures/failures';
import { copyAmong } from './hosts';

const LOST_UPDATES =
  'A store such as Valtio cannot follow the values in the watched fields of Cart, and would lose updates. ' +
  "Give its @invariant the option { watch: 'calls' }.";

/** As Valtio does, it puts a proxy around each object in a plain field, and passes over accessors. */
function store<Target extends object>(target: Target, deleted: PropertyKey[] = []): Target {
  const proxy = new Proxy(target, {
    set: (_, key, value: unknown, receiver) =>
      Reflect.set(target, key, typeof value === 'object' && value ? new Proxy(value, {}) : value, receiver),
    deleteProperty: (_, key) => (deleted.push(key), Reflect.deleteProperty(target, key)),
  });
  for (const key of Reflect.ownKeys(target)) {
    const { writable, value } = Object.getOwnPropertyDescriptor(target, key)!;
    if (writable) Reflect.set(proxy, key, value);
  }
  return proxy;
}

function cartWith(items: unknown, options: { watch?: 'deep' | 'calls'; lazy?: boolean } = {}, decorate = invariant) {
  @decorate((cart: Cart) => cart.count >= 0, options)
  class Cart {
    count = 0;
    items = items;
    add(count: number) {
      return (this.count += count);
    }
  }
  return new Cart();
}

function expectChecked(cart: ReturnType<typeof cartWith>) {
  expect(cart.add(1)).toBe(1);
  expect(thrownBy(() => cart.add(-2)).type).toBe('invariant');
}

describe('an object in a store', () => {
  it.each([[[]], [{}]])('is refused if a watched field holds %j', (items) => {
    expect(misuseOf(() => store(cartWith(items)).add(1))).toBe(LOST_UPDATES);
  });

  it.each([['tea'], [new Date(0)], [new Uint8Array(1)], [new ArrayBuffer(1)]])(
    'is checked if a watched field holds %p, which the store does not follow',
    (items) => expectChecked(store(cartWith(items))),
  );

  it("is checked under watch: 'calls'", () => expectChecked(store(cartWith([], { watch: 'calls' }))));
});

it('a proxy that wraps no values is no store', () => expectChecked(new Proxy(cartWith([]), {})));

describe("a lazy object under watch: 'deep'", () => {
  const lazyCart = () => cartWith([], { lazy: true, watch: 'deep' });

  it('is refused in a store', () => {
    expect(misuseOf(() => store(lazyCart()).add(1))).toBe(LOST_UPDATES);
  });

  it('is checked outside a store', () => expectChecked(lazyCart()));

  it('is checked behind a proxy that refuses writes to symbols', () => {
    const strict = new Proxy(lazyCart(), {
      set(target, key, value, receiver) {
        if (typeof key === 'symbol' && !Object.getOwnPropertyDescriptor(target, key)?.value) throw new Error('Refused');
        return Reflect.set(target, key, value, receiver);
      },
    });
    expectChecked(strict);
  });
});

describe.each(['11.3', '13.6'])('with V8 %s', (v8) => {
  it('a store sees no field of a lazy object being deleted', () => {
    const { invariant } = copyAmong({ process: { env: {}, versions: { v8 } } });
    const deleted: PropertyKey[] = [];
    expectChecked(store(cartWith([], { lazy: true }, invariant), deleted));
    expect(deleted.filter((key) => typeof key === 'string')).toEqual([]);
  });
});
