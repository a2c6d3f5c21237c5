import assert from 'node:assert/strict';
import { test } from 'node:test';
import { contract, invariant, mutate } from 'proviso';
import { computed, reactive, toRaw, watch } from 'vue';
import { violation } from './violation';

for (const option of ['fields', 'deep'] as const) {
  @invariant({ 'is within the budget': (cart) => cart.total <= cart.budget }, { watch: option })
  class Cart {
    budget = 10;
    prices: number[] = [];

    get total(): number {
      return this.prices.reduce((sum, price) => sum + price, 0);
    }

    @contract({ old: ({ self }) => self.total, ensures: ({ self, old, input }) => self.total === old + input })
    add(price: number): void {
      this.prices.push(price);
    }

    async upgrade(price: number): Promise<void> {
      this.add(price);
      await Promise.resolve();
      this.budget += price;
    }
  }

  function track<T>(read: () => T): T[] {
    const seen: T[] = [];
    watch(read, (value) => seen.push(value), { flush: 'sync' });
    return seen;
  }

  test(`Vue sees calls and writes (${option})`, () => {
    const cart = reactive(new Cart());
    const totals = track(() => cart.total);
    const left = computed(() => cart.budget - cart.total);
    cart.add(4);
    assert.equal(left.value, 6);
    cart.budget = 20;
    assert.equal(left.value, 16);
    cart.prices.push(1);
    assert.deepEqual([totals, left.value], [[4, 5], 15]);
  });

  test(`the proxy and its target are one object to the invariant (${option})`, async () => {
    const cart = reactive(new Cart());
    await cart.upgrade(50);
    mutate(cart, () => {
      toRaw(cart).budget = 0;
      cart.prices = [];
    });
    assert.equal(JSON.stringify(cart), '{"budget":0,"prices":[]}');
  });

  test(`a refused write is undone, and Vue never sees it (${option})`, () => {
    const cart = reactive(new Cart());
    cart.add(4);
    const budgets = track(() => cart.budget);
    assert.throws(
      () => (cart.budget = 3),
      violation(
        'Invariant of Cart broken by a write to budget: is within the budget',
        '(cart) => cart.total <= cart.budget',
        'total = 4',
        'budget = 3',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
    assert.deepEqual([cart.budget, toRaw(cart).budget, budgets], [10, 10, []]);
  });

  test(`Vue sees the fields that a failed mutate puts back (${option})`, () => {
    const cart = reactive(new Cart());
    const budgets = track(() => cart.budget);
    assert.throws(
      () => mutate(cart, () => void (cart.budget = -1)),
      violation(
        'Invariant of Cart broken by mutate: is within the budget',
        '(cart) => cart.total <= cart.budget',
        'total = 0',
        'budget = -1',
      ),
    );
    assert.deepEqual([cart.budget, budgets], [10, [-1, 10]]);
  });

  test(`a call through the proxy is checked (${option})`, () => {
    assert.throws(
      () => reactive(new Cart()).add(11),
      violation(
        'Invariant of Cart broken by add: is within the budget',
        '(cart) => cart.total <= cart.budget',
        'total = 11',
        'budget = 10',
        'price = 11',
      ),
    );
  });

  if (option === 'deep') {
    test('a nested change through the proxy is refused and undone', () => {
      const cart = reactive(new Cart());
      const total = computed(() => cart.total);
      cart.add(4);
      assert.equal(total.value, 4);
      assert.throws(
        () => cart.prices.push(7),
        violation(
          'Invariant of Cart broken by a change within prices: is within the budget',
          '(cart) => cart.total <= cart.budget',
          'total = 11',
          'budget = 10',
          'prices = [4, 7]',
          'To change several fields at once, use mutate.',
          'The write was undone.',
        ),
      );
      assert.deepEqual([[...cart.prices], total.value], [[4], 4]);
    });
  }
}
