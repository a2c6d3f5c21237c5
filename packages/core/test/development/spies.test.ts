import { contract } from 'proviso';
import { thrownBy } from '../invariant/fixtures/failures';

/** The spy is there before the first construction, so it holds the bare method. */
function spiedChild({ binds = false } = {}) {
  @contract()
  class Base {
    constructor() {
      if (binds) this.take = this.take.bind(this);
    }
    @contract({ requires: ({ input }) => input !== 0 })
    take(_amount: number) {
      return 'base';
    }
  }
  class Child extends Base {
    override take(_amount: number) {
      return 'child';
    }
  }
  return { Child, spy: jest.spyOn(Child.prototype, 'take') };
}

describe('an object that is made while a spy is on its class', () => {
  it('keeps its contract after the spy is restored', () => {
    const { Child, spy } = spiedChild();
    const child = new Child();
    expect(child.take(1)).toBe('child');
    spy.mockRestore();
    expect(thrownBy(() => child.take(0)).type).toBe('precondition');
    expect(Reflect.ownKeys(child)).toEqual([]);
  });

  it('shares one method with the other objects', () => {
    const { Child } = spiedChild();
    expect(new Child().take).toBe(new Child().take);
  });

  it('takes a stub as a plain field', () => {
    const child = new (spiedChild().Child)();
    const value = () => 'stub';
    child.take = value;
    const field = Object.getOwnPropertyDescriptor(child, 'take');
    expect(field).toEqual({ value, writable: true, enumerable: true, configurable: true });
  });

  it('keeps the bound method that its constructor has made', () => {
    const { Child, spy } = spiedChild({ binds: true });
    const child = new Child();
    const { take } = child;
    take(1);
    expect(spy.mock.contexts[0]).toBe(child);
  });

  it("falls back on the parent's method if the spied one is deleted", () => {
    const { Child } = spiedChild();
    const child = new Child();
    Reflect.deleteProperty(Child.prototype, 'take');
    expect(child.take(1)).toBe('base');
  });
});

it('an object that is made after the spy is restored has nothing of it', () => {
  const { Child, spy } = spiedChild();
  new Child();
  spy.mockRestore();
  expect(Reflect.ownKeys(new Child())).toEqual([]);
});
