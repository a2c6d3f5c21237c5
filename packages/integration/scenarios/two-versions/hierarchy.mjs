// Takes three package names: the one to load first, the one for the base class, and the one for the subclass.
import { createRequire } from 'node:module';

const [, base, sub] = process.argv.slice(2).map((name) => createRequire(import.meta.url)(name));

function hierarchy(watch) {
  @base.invariant({ 'n is not negative': ({ n }) => n >= 0 }, { watch })
  class Base {
    constructor(n = 0) {
      this.n = -1;
      this.add(0);
      this.n = n;
    }

    @base.contract({ requires: { 'is small': ({ input }) => input < 100 } })
    add(amount) {
      return (this.n += amount);
    }

    async dip() {
      this.n -= 50;
      await null;
      this.add(50);
    }
  }

  @sub.invariant({ 'm is not negative': ({ m }) => m >= 0 })
  class Sub extends Base {
    constructor(n = 0, m = 0) {
      super(n);
      this.m = -1;
      this.shift(0);
      this.m = m;
    }

    shift(amount) {
      this.m += amount;
    }

    // Not async, so what follows its promise cannot be told from outside code.
    later() {
      this.n -= 50;
      return Promise.resolve().then(() => this.add(0) + this.add(50));
    }
  }
  return { Base, Sub };
}

const uses = {
  'a sound object': ({ Sub }) => new Sub(1, 2),
  'a bad base': ({ Base }) => new Base(-1),
  'a bad base of a subclass': ({ Sub }) => new Sub(-1),
  'a bad subclass': ({ Sub }) => new Sub(0, -1),
  'a refused call': ({ Sub }) => new Sub().add(200),
  'a bad call of the base': ({ Sub }) => new Sub().add(-1),
  'a bad call of the subclass': ({ Sub }) => new Sub().shift(-1),
  'a bad write': ({ Sub }) => (new Sub().m = -1),
  'an async call': ({ Sub }) => new Sub().dip(),
  'a promise': ({ Sub }) => new Sub().later(),
  'a sound mutate': ({ Base }) => sub.mutate(new Base(), (object) => void ((object.n = -1), (object.n = 2))),
  'a bad mutate': ({ Base }) => sub.mutate(new Base(), (object) => void (object.n = -1)),
};

for (const watch of ['calls', 'fields', 'deep']) {
  // The version that looks at a class first makes the plan that both then use.
  for (const first of [base, sub]) {
    const classes = hierarchy(watch);
    Object.values(classes).forEach((Class) => first.getContracts(Class));
    for (const [name, use] of Object.entries(uses)) {
      try {
        console.log(`${watch}, ${name}: ${JSON.stringify(await use(classes))}`);
      } catch (error) {
        console.log(`${watch}, ${name}: ${error.label ?? error.message}, ${error.blame}`);
      }
    }
  }
}
