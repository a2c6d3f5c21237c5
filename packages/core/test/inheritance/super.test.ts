import { contract, guard } from 'proviso';
import { defineGuard } from 'proviso/extend';
import { z } from 'zod';
import { tick } from '../contract/caught';
import { lines, thrownBy } from '../invariant/fixtures/failures';
import { gate } from '../invariant/fixtures/gate';

const guarded: unknown[][] = [];
const counting = guard(({ args }: { args: readonly unknown[] }) => guarded.push([...args]) > 0);
beforeEach(() => void (guarded.length = 0));

@contract()
class Parent {
  @contract({ requires: counting })
  save(..._args: unknown[]) {}
  @contract({ requires: counting })
  load(..._args: unknown[]) {}
  @contract({ requires: counting })
  async send(_id: number) {}
  @contract({ requires: counting })
  *list(id: number) {
    yield id;
  }
  @contract({ requires: counting })
  async *stream(id: number) {
    yield id;
  }
  @contract({ requires: counting })
  static make(_id: number) {}
}

/** An object whose override of save runs `body`. */
function overriding(body: (parent: Parent['save'], self: Parent) => unknown) {
  class Child extends Parent {
    override save(..._args: unknown[]) {
      body((...args) => super.save(...args), this);
    }
  }
  return new Child();
}

describe('the guards run once', () => {
  it('for the same arguments, through three levels', () => {
    class Child extends Parent {
      override save(...args: unknown[]) {
        super.save(...args);
      }
    }
    class Grandchild extends Child {
      override save(...args: unknown[]) {
        super.save(...args);
      }
    }
    new Grandchild().save(1, NaN);
    expect(guarded).toEqual([[1, NaN]]);
  });

  it('if the override only adds an undefined argument', () => {
    overriding((parent) => parent(1, undefined)).save(1);
    expect(guarded).toEqual([[1]]);
  });

  it('so that an argument is parsed once', () => {
    class Priced {
      @contract({ requires: z.number().transform((euros) => euros * 100) })
      charge(cents: number) {
        return cents;
      }
    }
    class Logged extends Priced {
      @contract()
      override charge(cents: number) {
        return super.charge(cents);
      }
    }
    expect(new Logged().charge(2)).toBe(200);
  });

  it('after an await, for each of several overlapping calls', async () => {
    class Child extends Parent {
      override async send(id: number) {
        await tick();
        await super.send(id);
      }
    }
    const child = new Child();
    await Promise.all([child.send(1), child.send(2), child.send(1)]);
    expect(guarded).toEqual([[1], [2], [1]]);
  });

  it('from within another override that is awaited', async () => {
    class Relay extends Parent {
      constructor(readonly next: () => Promise<void>) {
        super();
      }
      override async send(_id: number) {
        await tick();
        await this.next();
      }
    }
    class Child extends Parent {
      override async send(id: number) {
        await new Relay(() => super.send(id)).send(2);
      }
    }
    await new Child().send(1);
    expect(guarded).toEqual([[1], [2]]);
  });

  it('in a later step of a generator, sync or async', async () => {
    class Child extends Parent {
      override *list(id: number) {
        yield 0;
        yield* super.list(id);
      }
      override async *stream(id: number) {
        yield 0;
        await tick();
        yield* super.stream(id);
      }
    }
    const values = [...new Child().list(1)];
    for await (const value of new Child().stream(2)) values.push(value);
    expect([values, guarded]).toEqual([
      [0, 1, 0, 2],
      [[1], [2]],
    ]);
  });

  it('for a static method', () => {
    class Child extends Parent {
      @contract()
      static override make(id: number) {
        super.make(id);
      }
    }
    Child.make(1);
    expect(guarded).toEqual([[1]]);
  });
});

describe('the guards run again', () => {
  it.each([[[2]], [[]], [[1, 2]]])('for other arguments: %p', (args) => {
    overriding((parent) => parent(...args)).save(1);
    expect(guarded).toEqual([[1], args]);
  });

  it.each<[string, (self: Parent) => unknown]>([
    ['another object', () => new Parent().save(1)],
    ['another method', (self) => self.load(1)],
    ['recursion', (self) => guarded.length > 1 || self.save(1)],
  ])('for %s', (_, call) => {
    overriding((_parent, self) => call(self)).save(1);
    expect(guarded).toEqual([[1], [1]]);
  });

  it('once the override has thrown', () => {
    const child = overriding(() => JSON.parse('{'));
    thrownBy(() => child.save(1));
    Parent.prototype.save.call(child, 1);
    expect(guarded).toEqual([[1], [1]]);
  });

  it('for outside code while the override is suspended, and for work that it leaves behind', async () => {
    const [wait, later] = [gate(), gate()];
    let leftBehind!: Promise<void>;
    class Child extends Parent {
      override async send(id: number) {
        leftBehind = later.then(() => super.send(id));
        await wait;
      }
    }
    const child = new Child();
    const pending = child.send(1);
    await Parent.prototype.send.call(child, 1);
    wait.open();
    await pending;
    later.open();
    await leftBehind;
    expect(guarded).toEqual([[1], [1], [1]]);
  });

  it('except one that says it never repeats', () => {
    const check = jest.fn(() => true);
    class Once {
      @contract({ requires: [defineGuard({ name: 'once', repeatsOnSuper: false, check }), counting] })
      save(_id: number) {}
    }
    class Child extends Once {
      @contract()
      override save(id: number) {
        super.save(id + 1);
      }
    }
    new Child().save(1);
    expect([check.mock.calls.length, guarded]).toEqual([1, [[1], [2]]]);
  });
});

it("checks the parent's assertions, and blames the override", () => {
  class Strict {
    @contract({ requires: [counting, ({ input }) => input > 0] })
    take(_amount: number) {}
  }
  class Lenient extends Strict {
    @contract({ requires: () => true })
    override take(amount: number) {
      super.take(amount);
    }
  }
  expect(thrownBy(() => new Lenient().take(0))).toMatchObject({
    message: lines('Precondition of Strict.take failed', '({ input }) => input > 0', '_amount = 0'),
    blame: 'implementation',
  });
});
