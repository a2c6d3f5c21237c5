// What a level does not declare, it takes over unchanged.
import { contract, getContracts, guard, invariant } from 'proviso';
import { legacy, misuseOf, violationOf } from '../contract/caught';
import { freshCopy } from '../invariant/fixtures/fresh-copy';

class Parent {
  @contract({ requires: { first: () => false, second: guard(() => false) }, layer: 'data' })
  save() {}
}

class Child extends Parent {
  @contract({ ensures: () => true })
  override save() {}
  @contract()
  close() {}
}

test('an override without preconditions keeps the written order of those that it inherits', () => {
  expect(violationOf(() => new Child().save()).label).toBe('first');
});

test('the nearest class that names a layer decides', () => {
  class Grandchild extends Child {
    @contract({ layer: 'action' })
    override save() {}
  }
  const layerOf = (Class: typeof Child) => getContracts(Class).members.find(({ key }) => key === 'save')?.layer;
  expect([layerOf(Child), layerOf(Grandchild)]).toEqual(['data', 'action']);
});

test('levels count only the classes that have rules, and members come ancestors first', () => {
  @invariant(() => true)
  class Top {
    top() {}
  }
  class Middle extends Top {
    middle() {}
  }
  @invariant(() => true)
  class Bottom extends Middle {
    bottom() {}
  }
  const { invariants, members, watch } = getContracts(Bottom);
  expect([invariants.map(({ level }) => level), watch]).toEqual([[0, 1], 'fields']);
  expect(members.map(({ key }) => key)).toEqual(['constructor', 'top', 'middle', 'bottom']);
});

test('a class decorator leaves a foreign decorator outside the contract that it stands above', () => {
  const forgiving = (...target: unknown[]): never => {
    const method = (legacy ? (target[2] as PropertyDescriptor).value : target[0]) as (n: number) => number;
    const value = function (this: unknown, n: number) {
      return method.call(this, Math.abs(n));
    };
    return (legacy ? { ...(target[2] as object), value } : value) as never;
  };
  @contract()
  class Roots {
    @forgiving
    @contract({ requires: ({ input }) => input >= 0 })
    of(n: number) {
      return Math.sqrt(n);
    }
  }
  expect(new Roots().of(-4)).toBe(2);
});

test('a sync method throws for an arrow function that hides another, and not for any other value', () => {
  class Hiding extends Child {
    override save = () => {};
  }
  expect(misuseOf(() => new Hiding().close())).toContain('The field save of Hiding is an arrow function');
  class Lamp {
    @contract()
    on() {}
    @contract()
    off() {}
  }
  expect(Object.defineProperty(new Lamp(), 'on', { value: undefined }).off()).toBeUndefined();
});

test('without AsyncLocalStorage, the guards of another method run within an override', () => {
  const copy = freshCopy({ asyncStorage: false });
  class Base {
    @copy.contract({ requires: copy.guard(() => true) })
    save() {}
    @copy.contract({ requires: { 'may erase': copy.guard(() => false) } })
    erase() {}
  }
  class Derived extends Base {
    @copy.contract()
    override save() {
      this.erase();
    }
  }
  expect(violationOf(() => new Derived().save()).label).toBe('may erase');
});
