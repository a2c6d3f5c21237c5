import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { enableMapSet, immerable, produce } from 'immer';
import { create } from 'mutative';
import { checkInvariants, invariant } from 'proviso';
import { overfull } from './broken.js';

enableMapSet();

type Update = <State extends object>(base: State, change: (draft: State) => void) => State;

const libraries: Record<string, Update> = {
  Immer: (base, change) => produce(base, (draft) => void change(draft as typeof base)),
  Mutative: (base, change) =>
    create(base, (draft) => void change(draft as typeof base), {
      mark: (value, { immutable }) => (value?.[immerable] ? immutable : undefined),
    }) as typeof base,
};

const settings = (['fields', 'calls', 'deep'] as const).flatMap((watch) => [{ watch }, { watch, lazy: true }]);

for (const [library, update] of Object.entries(libraries)) {
  for (const options of settings) {
    @invariant(
      { 'holds at most three': (cart) => Math.max(cart.count, cart.items.length, cart.coupons.size) <= 3 },
      options,
    )
    class Cart {
      [immerable] = true;
      count = 0;
      items: string[] = [];
      coupons = new Set<string>();

      add(...items: string[]): void {
        this.count += 100;
        this.items.push(...items);
        this.count = this.items.length;
      }
    }

    const contents = ({ count, items }: Cart) => [count, ...items].join(' ');
    const used = () => {
      const cart = new Cart();
      cart.add();
      return cart;
    };
    const origins = { new: () => new Cart(), used, produced: () => update(new Cart(), (draft) => draft.add()) };

    for (const [origin, make] of Object.entries(origins)) {
      describe(`${library} with ${JSON.stringify(options)} and a ${origin} cart`, () => {
        test('each valid update gives a new cart, and leaves the earlier ones alone', () => {
          const carts = [make()];
          for (const item of 'abc') carts.push(update(carts.at(-1)!, (draft) => draft.add(item)));
          assert.deepEqual(carts.map(contents), ['0', '1 a', '2 a b', '3 a b c']);
          for (const cart of carts) {
            assert.ok(cart instanceof Cart);
            assert.deepEqual(Object.keys(cart), ['count', 'items', 'coupons']);
            checkInvariants(cart);
          }
          assert.throws(() => update(carts[3]!, (draft) => draft.add('d')), overfull);
        });

        test('a method that breaks a draft is caught, and the base is still good', () => {
          const base = make();
          assert.throws(() => update(base, (draft) => draft.add(...'abcd')), overfull);
          assert.equal(contents(base), '0');
          assert.equal(contents(update(base, (draft) => draft.add('a'))), '1 a');
        });

        test('checkInvariants finds a bad write to a draft', () => {
          const base = make();
          const next = update(base, (draft) => (draft.count = 4));
          assert.throws(() => checkInvariants(next), overfull);
          checkInvariants(base);
          assert.equal(contents(base), '0');
        });

        test('a cart within a larger state is checked', () => {
          const base = { cart: make() };
          const next = update(base, (draft) => draft.cart.add('a'));
          assert.deepEqual([contents(base.cart), contents(next.cart)], ['0', '1 a']);
          assert.throws(() => update(next, (draft) => draft.cart.add(...'bcd')), overfull);
        });

        test('a call that changes nothing gives the same cart', () => {
          const base = make();
          assert.equal(
            update(base, (draft) => checkInvariants(draft)),
            base,
          );
        });

        test('a set is copied when a draft changes it', () => {
          const base = make();
          const next = update(base, (draft) => (draft.add('a'), draft.coupons.add('spring')));
          assert.deepEqual([[...base.coupons], [...next.coupons]], [[], ['spring']]);
          checkInvariants(next);
        });

        if (library === 'Mutative') {
          test('the base, which is not frozen, can be changed after its draft is gone', () => {
            const base = make();
            update(base, (draft) => draft.coupons.size || draft.add('a'));
            base.coupons.add('spring');
            base.add('b');
            assert.deepEqual([contents(base), ...base.coupons], ['1 b', 'spring']);
          });
          return;
        }

        test('frozen state cannot be written', () => {
          const { cart } = update<{ cart?: Cart }>({}, (draft) => (draft.cart = make()));
          assert.throws(() => (cart!.count = 1), TypeError);
          assert.throws(() => cart!.items.push('a'), TypeError);
          assert.equal(contents(cart!), '0');
        });
      });
    }
  }
}
