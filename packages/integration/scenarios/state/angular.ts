import { computed, signal, untracked } from '@angular/core';
import { configure } from 'proviso';
import { checksSubscribeNobody } from './subscriptions.js';

checksSubscribeNobody('Angular', {
  setUp() {
    configure({ untrack: untracked });
  },
  cell() {
    const count = signal(0);
    return { get: () => count(), set: (value) => count.set(value) };
  },
  observe(effect) {
    const derived = computed(effect);
    derived();
    return derived;
  },
});
