import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkInvariants, invariant } from 'proviso';
import { proxy, snapshot, subscribe } from 'valtio/vanilla';
import { overfull } from './broken.js';

function cartWith(options: { watch: 'fields' | 'calls' | 'deep'; lazy: boolean }) {
  @invariant({ 'holds at most three': (cart) => cart.items.length <= 3 }, options)
  class Cart {
    items: string[] = [];

    add(...items: string[]): void {
      this.items.push(...items);
    }

    size(): number {
      return this.items.length;
    }
  }
  return new Cart();
}

for (const lazy of [false, true]) {
  test(`Valtio follows a cart with watch: 'calls' and lazy: ${lazy}`, () => {
    const cart = proxy(cartWith({ watch: 'calls', lazy }));
    let notified = 0;
    subscribe(cart, () => notified++, true);
    const empty = snapshot(cart);
    assert.deepEqual([cart.size(), notified], [0, 0]);
    assert.equal(snapshot(cart), empty);

    cart.add('a');
    const filled = snapshot(cart);
    cart.add('b');
    assert.deepEqual([notified, empty.items, filled.items], [2, [], ['a']]);

    assert.throws(() => cart.add('c', 'd'), overfull);
    assert.deepEqual([empty.size(), filled.size()], [0, 1]);
    assert.throws(() => checkInvariants(snapshot(cart)), overfull);
  });
}

for (const options of [
  { watch: 'fields', lazy: false },
  { watch: 'deep', lazy: false },
  { watch: 'deep', lazy: true },
] as const) {
  test(`Valtio is refused with ${JSON.stringify(options)}, at each call`, () => {
    const namesTheOption = { name: 'ContractUsageError', message: /Valtio .* the option \{ watch: 'calls' \}/ };
    const cart = proxy(cartWith(options));
    assert.throws(() => cart.add('a'), namesTheOption);
    assert.throws(() => cart.add('a'), namesTheOption);
  });
}

test('Valtio loses no update of a lazy cart whose fields are watched', () => {
  const cart = proxy(cartWith({ watch: 'fields', lazy: true }));
  const empty = snapshot(cart);
  cart.add('a');
  let notified = 0;
  subscribe(cart, () => notified++, true);
  const filled = snapshot(cart);
  cart.add('b');
  assert.deepEqual([notified, empty.items, filled.items, snapshot(cart).items], [1, [], ['a'], ['a', 'b']]);
  assert.throws(() => cart.add('c', 'd'), overfull);
});
