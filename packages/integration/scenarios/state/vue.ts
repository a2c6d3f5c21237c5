import { configure } from 'proviso';
import { ReactiveEffect, ref, watchSyncEffect } from 'vue';
import { checksSubscribeNobody } from './subscriptions.js';

checksSubscribeNobody('Vue', {
  setUp() {
    configure({
      untrack(check) {
        const effect = new ReactiveEffect(check);
        try {
          effect.run();
        } finally {
          effect.stop();
        }
      },
    });
  },
  cell() {
    const count = ref(0);
    return { get: () => count.value, set: (value) => void (count.value = value) };
  },
  observe(effect) {
    watchSyncEffect(effect);
    return () => {};
  },
});
