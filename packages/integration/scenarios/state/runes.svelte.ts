import assert from 'node:assert/strict';
import { test } from 'node:test';
import { configure, invariant } from 'proviso';
import { flushSync, untrack } from 'svelte';
import { overfull } from './broken.js';
import { checksSubscribeNobody } from './subscriptions.js';

function observe(effect: () => void): () => void {
  $effect.root(() => {
    $effect(() => void effect());
  });
  flushSync();
  return flushSync;
}

checksSubscribeNobody('Svelte', {
  setUp() {
    configure({ untrack });
  },
  cell() {
    let count = $state(0);
    return { get: () => count, set: (value) => void (count = value) };
  },
  observe,
});

@invariant({ 'holds at most three': (cart) => cart.count <= 3 })
class Cart {
  count = $state(0);

  fill(count: number): void {
    this.count = count;
  }
}

test('an effect that resets a $state field undoes a later change only without untrack', () => {
  const counts = [undefined, untrack].map((untrack) => {
    configure({ untrack });
    const cart = new Cart();
    observe(() => cart.fill(1));
    cart.fill(2);
    flushSync();
    return cart.count;
  });
  assert.deepEqual(counts, [1, 2]);
});

test('a method or a write that breaks a $state field is caught', () => {
  assert.throws(() => new Cart().fill(4), overfull);
  assert.throws(() => (new Cart().count = 4), overfull);
});
