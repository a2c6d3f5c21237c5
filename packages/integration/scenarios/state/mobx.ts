import { autorun, observable, runInAction, untracked } from 'mobx';
import { configure } from 'proviso';
import { checksSubscribeNobody } from './subscriptions.js';

checksSubscribeNobody('MobX', {
  setUp() {
    configure({ untrack: untracked });
  },
  cell() {
    const state = observable({ count: 0 });
    return { get: () => state.count, set: (value) => void runInAction(() => (state.count = value)) };
  },
  observe(effect) {
    autorun(effect);
    return () => {};
  },
});
