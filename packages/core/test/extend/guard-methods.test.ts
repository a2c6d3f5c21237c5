import { contract, guard } from 'proviso';
import { guardMethods } from 'proviso/extend';
import { misuseOf, violationOf } from '../contract/caught';

const unlocked = guard(({ self }) => !(self as { locked: boolean }).locked);
const locks = (...keys: (string | symbol)[]) =>
  guardMethods(() => Object.fromEntries(keys.map((key) => [key, unlocked])), '@locks');
const peek = Symbol('peek');

class Box {
  locked = true;

  shake() {
    return 'rattle';
  }
}

@locks('open', 'shake', peek)
class Safe extends Box {
  @contract({ requires: { 'is a door': ({ input }) => input > 0 } })
  open(door: number) {
    return door;
  }

  [peek]() {}

  get weight() {
    return 1;
  }
}

it('guards own and inherited methods, and leaves the parent alone', () => {
  const safe = new Safe();
  const calls = [() => safe.open(1), () => safe.shake(), () => safe[peek]()];
  expect(calls.map((call) => violationOf(call).contractName)).toEqual(['Safe.open', 'Safe.shake', 'Safe[peek]']);
  expect(new Box().shake()).toBe('rattle');
  safe.locked = false;
  expect(calls.map((call) => call())).toEqual([1, 'rattle', undefined]);
});

it("puts the guard before the method's own preconditions", () => {
  const safe = new Safe();
  expect(violationOf(() => safe.open(0)).label).toBeUndefined();
  safe.locked = false;
  expect(violationOf(() => safe.open(0)).label).toBe('is a door');
});

it('binds a subclass that has no decorator', () => {
  class Cracked extends Safe {
    override open() {
      return 0;
    }
  }
  expect(violationOf(() => new Cracked().open()).contractName).toBe('Cracked.open');
});

describe('misuse', () => {
  it.each(['close', 'weight', 'constructor'])('%s is no method', (key) => {
    const define = () => {
      @locks(key)
      class _Vault extends Safe {}
    };
    expect(misuseOf(define)).toBe(`@locks on _Vault: there is no method ${key}.`);
  });

  it('goes on a class', () => {
    const misplaced = guardMethods(() => ({})) as (...args: unknown[]) => void;
    const define = () => {
      class _Vault {
        @misplaced
        open() {}
      }
    };
    expect(misuseOf(define)).toBe('guardMethods on open: it goes on a class.');
  });
});
