import { contract, guard } from 'proviso';
import { guardMethods } from 'proviso/extend';
import { messageOf, thrownBy } from '../invariant/fixtures/failures';

const ran: string[] = [];
const noting = (name: string) => guard(({ input }: { input: unknown }) => ran.push(name) > 0 && input !== name);
const guarding = (...keys: (string | symbol)[]) =>
  guardMethods(() => Object.fromEntries(keys.map((key) => [key, noting('class')])), '@guarding');
beforeEach(() => void (ran.length = 0));

describe('success', () => {
  it('puts its guard before those of the method', () => {
    @guarding('save')
    class Store {
      @contract({ requires: noting('method') })
      save(_input: string) {}
    }
    new Store().save('ok');
    expect(ran).toEqual(['class', 'method']);
  });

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

describe('misuse', () => {
  it.each(['missing', 'size', 'constructor'])('needs a method, which %s is not', (key) => {
    const define = () => {
      @guarding(key)
      class Store {
        get size() {
          return 0;
        }
      }
      return Store;
    };
    expect(messageOf(define)).toBe(`@guarding on Store: there is no method ${key}.`);
  });

  it('goes on a class', () => {
    const define = () => {
      class Store {
        @(guardMethods(() => ({})) as (...target: unknown[]) => void)
        save() {}
      }
      return Store;
    };
    expect(messageOf(define)).toBe('guardMethods on save: it goes on a class.');
  });
});
