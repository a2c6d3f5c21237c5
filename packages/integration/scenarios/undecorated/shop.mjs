import { contract, invariant } from 'proviso';
import { defineGuard, guardMethods } from 'proviso/extend';

const hasStock = { 'has stock': (shelf) => shelf.count >= 0 };
const shelf = () =>
  class Shelf {
    constructor(count) {
      this.count = count;
    }
    take(count) {
      return (this.count -= count);
    }
    without(count) {
      return new Shelf(this.count - count);
    }
  };

const Shelf = invariant(hasStock)(shelf());
const Lazy = invariant(hasStock, { lazy: true })(shelf());
const Stacked = invariant({ fits: ({ count }) => count <= 9 })(invariant(hasStock)(shelf()));
const Nameless = invariant(hasStock)(class extends shelf() {});
const Filled = contract({ requires: { 'is filled': ({ input }) => input > 0 } })(class Filled extends shelf() {});
const Locked = guardMethods(() => ({ take: defineGuard({ name: 'locked', check: () => false }) }))(Filled);

const Crate = invariant(hasStock)(function Crate(count) {
  this.count = count;
});
function Pallet(count) {
  Crate.call(this, count);
}
Object.setPrototypeOf(Pallet.prototype, Crate.prototype);

const steps = {
  sound: () => new Shelf(2).take(1),
  call: () => new Shelf(1).take(2),
  'inner name': () => new Shelf(1).without(2).count,
  lazy: () => new Lazy(1).take(2),
  stacked: () => new Stacked(10).count,
  nameless: () => new Nameless(-1).count,
  contract: () => new Filled(0).count,
  guard: () => new Locked(1).take(1),
  'function subclass': () => new Pallet(1).count,
  'broken function subclass': () => new Pallet(-1).count,
};

const outcomes = {};
for (const [name, step] of Object.entries(steps)) {
  try {
    outcomes[name] = step();
  } catch (error) {
    outcomes[name] = error.message.split('\n')[0];
  }
}
console.log(JSON.stringify(outcomes));
