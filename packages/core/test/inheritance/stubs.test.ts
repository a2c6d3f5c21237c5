import { contract, invariant } from 'proviso';
import { messageOf, thrownBy } from '../invariant/fixtures/failures';

function defineBase() {
  class Base {
    @contract({ requires: ({ input }) => input !== 0 })
    take(_amount: number) {}
    @contract()
    other() {}
  }
  return Base;
}

describe('a spy that is set before the first construction', () => {
  it.each([contract, invariant])('leaves the inherited contract in force, through two rounds', (decorator) => {
    @((decorator as typeof contract)())
    class Middle extends defineBase() {}
    class Child extends Middle {
      override take(_amount: number) {}
    }
    const children = [];
    for (let round = 0; round < 2; round++) {
      const spy = jest.spyOn(Child.prototype, 'take');
      children.push(new Child(), new Child(), new Child());
      children.at(-1)!.take(1);
      expect(spy.mock.calls).toEqual([[1]]);
      spy.mockRestore();
      children.push(new Child());
    }
    for (const child of children) {
      expect(thrownBy(() => child.take(0)).type).toBe('precondition');
      expect(Object.hasOwn(child, 'take')).toBe(false);
    }
  });
});

describe('an arrow function', () => {
  it('may stub a method of a finished object', () => {
    @invariant()
    class Middle extends defineBase() {}
    class Child extends Middle {
      onChange = () => {};
    }
    for (const object of [new (defineBase())(), new Child()]) {
      object.take = () => {};
      expect([object.other(), object.take(0)]).toEqual([undefined, undefined]);
    }
  });

  it.each([
    'take = make();',
    'x=1;take=()=>1',
    '"take" = () => 1',
    '["ta" + "ke"] = () => 1',
    'constructor() { super(); this.take = make(); }',
    'constructor() { super(); Object.assign(this, { take: () => 1 }); }',
    'constructor() { super(); Object.defineProperty(this, "take", { value: make() }); }',
  ])('is refused where the class has %s', (body) => {
    const Child = new Function('Base', 'make', `return class Child extends Base { ${body} }`)(
      defineBase(),
      () => () => 1,
    );
    expect(messageOf(() => new Child().other())).toContain('The field take of Child is an arrow function');
  });
});
