import { contract, guard } from 'proviso';
import { guardMethods } from 'proviso/extend';
import { thrownBy } from '../invariant/fixtures/failures';

const ran: string[] = [];
const noting = (name: string) => guard(({ input }: { input: unknown }) => ran.push(name) > 0 && input !== name);
const guarding = (...keys: (string | symbol)[]) =>
  guardMethods(() => Object.fromEntries(keys.map((key) => [key, noting('class')])), '@guarding');
beforeEach(() => void (ran.length = 0));

describe('success', () => {
  it('guards an inherited method without touching the parent, and repeats no guard', () => {
    class Parent {
      @contract({ requires: noting('parent') })
      save(input: string) {
        return input;
      }
    }
    @guarding('save')
    class Child extends Parent {}
    expect([new Child().save('ok'), new Parent().save('class')]).toEqual(['ok', 'class']);
    expect(ran).toEqual(['parent', 'class', 'parent']);
  });

  it('is given the class, and may be stacked', () => {
    const names: string[] = [];
    @guardMethods((target) => (names.push(target.name), { save: noting('outer') }))
    @guarding('save')
    class Store {
      save() {}
    }
    new Store().save();
    expect([names, ran]).toEqual([['Store'], ['outer', 'class']]);
  });
});

describe('violation', () => {
  it('binds a bare override, also under a symbol', () => {
    const save = Symbol('save');
    @guarding(save)
    class Store {
      [save](_input: string) {}
    }
    class Child extends Store {
      override [save](_input: string) {}
    }
    expect(thrownBy(() => new Child()[save]('class')).contractName).toBe('Child[save]');
  });
});
