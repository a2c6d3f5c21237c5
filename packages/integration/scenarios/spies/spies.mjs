import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { invariant } from 'proviso';
import sinon from 'sinon';

const Counter = invariant((counter) => counter.count >= 0)(
  class {
    count = 5;
  },
);

const tools = {
  'node:test': (object, key) => {
    const spy = mock.method(object, key).mock;
    return { calls: () => spy.callCount(), restore: () => spy.restore() };
  },
  Sinon: (object, key) => {
    const spy = sinon.spy(object, key);
    return { calls: () => spy.callCount, restore: () => spy.restore() };
  },
};

const places = {
  'a class that has no instance yet': (Class, spyOn) => [spyOn(Class.prototype), new Class()],
  'a class that has an instance': (Class, spyOn, object = new Class()) => [spyOn(Class.prototype), object],
  'an instance': (Class, spyOn, object = new Class()) => [spyOn(object), object],
};

for (const [tool, spyOn] of Object.entries(tools)) {
  for (const [place, arrange] of Object.entries(places)) {
    test(`a spy of ${tool} on ${place} leaves the method checked`, () => {
      class Swapper extends Counter {
        swap(back) {
          this.count -= 9;
          this.count += back;
        }
      }
      const [spy, early] = arrange(Swapper, (object) => spyOn(object, 'swap'));
      early.swap(9);
      assert.equal(spy.calls(), 1);
      spy.restore();
      for (const object of [early, new Swapper()]) {
        object.swap(9);
        assert.throws(() => object.swap(0), /broken by swap/);
      }
    });
  }
}
