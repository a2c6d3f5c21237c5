import { once } from 'node:events';
import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { invariant } from 'proviso';
import { misuseOf } from '../contract/caught';
import { covered, uncovered } from './fixtures/account';
import { decorated } from './fixtures/decorated';
import { messageOf, UNDONE } from './fixtures/failures';
import { twins } from './fixtures/twins';

describe('a subclass of a built-in', () => {
  it.each<[string, () => new () => object]>([
    [
      'Map',
      () =>
        class Sub extends Map<number, number> {
          limit = 1;
          constructor() {
            super([[1, 2]]);
          }
        },
    ],
    [
      'Set',
      () =>
        class Sub extends Set<number> {
          limit = 1;
          constructor() {
            super([1]);
          }
        },
    ],
    [
      'Date',
      () =>
        class Sub extends Date {
          limit = 1;
          constructor() {
            super(0);
          }
        },
    ],
    [
      'Array',
      () =>
        class Sub extends Array<number> {
          limit = 1;
          constructor() {
            super(1, 2);
          }
        },
    ],
    [
      'RegExp',
      () =>
        class Sub extends RegExp {
          constructor() {
            super('a');
          }
        },
    ],
    [
      'Error',
      () =>
        class Sub extends Error {
          limit = 1;
          constructor() {
            super('no', { cause: 'why' });
            this.stack = 'Sub: no';
          }
        },
    ],
  ])('is printed and cloned as before: %s', (_, define) => {
    const [plain, watched] = twins(define);
    expect(inspect(watched)).toBe(inspect(plain));
    expect(inspect(structuredClone(watched))).toBe(inspect(structuredClone(plain)));
    expect(String(structuredClone(watched))).toBe(String(structuredClone(plain)));
  });

  it('has the methods of Map checked', () => {
    @invariant(covered)
    class Seats extends Map<string, number> {
      get balance() {
        return 1 - this.size;
      }
    }
    const seats = new Seats([['a', 1]]);
    expect([...seats]).toEqual([['a', 1]]);
    expect(messageOf(() => seats.set('b', 2))).toBe(
      uncovered('Seats broken by set', -1, 'args[0] = "b"', 'args[1] = 2'),
    );
    expect(new Map().set('a', 1).set('b', 2).size).toBe(2);
  });

  it('has the locked accessors of a stream checked', async () => {
    @invariant((sink) => sink.credit > 0 || sink.destroyed)
    class Sink extends Writable {
      credit = 1;
    }
    const sink = new Sink().destroy();
    await once(sink, 'close');
    sink.credit = 0;
    expect(messageOf(() => (sink.destroyed = false))).toMatch(/^Invariant of Sink broken by destroyed/);
  });

  it('is still an Error', () => {
    @invariant(covered)
    class Shortfall extends Error {
      balance = 0;
    }
    const error = new Shortfall('short');
    expect(error).toBeInstanceOf(Error);
    expect(String(error)).toBe('Error: short');
    expect(messageOf(() => (error.balance = -1))).toBe(uncovered('Shortfall broken by a write to balance', -1, UNDONE));
  });
});

describe('a member that is locked', () => {
  function defineTill(lock: (prototype: object) => unknown, Base = class {}) {
    class Till extends Base {
      balance = 0;
      take() {
        this.balance--;
      }
      get level() {
        return this.balance;
      }
      set level(level) {
        this.balance = level;
      }
    }
    lock(Till.prototype);
    return Till;
  }

  function expectChecked(Till: ReturnType<typeof defineTill>) {
    expect(messageOf(() => new Till().take())).toBe(uncovered('Till broken by take', -1));
    expect(messageOf(() => (new Till().level = -1))).toBe(uncovered('Till broken by level', -1, 'level = -1'));
  }

  it.each([Object.freeze, Object.seal])('on an ancestor is checked, after %p', (lock) => {
    expectChecked(decorated(invariant(covered), class Till extends defineTill(lock) {}));
  });

  it.each([Object.freeze, Object.seal])('on the class itself is checked, after %p', (lock) => {
    expectChecked(decorated(invariant(covered), defineTill(lock)));
  });

  it('on an undecorated subclass is a usage error that names the way out', () => {
    const Locked = defineTill(Object.freeze, decorated(invariant([]), class Base {}));
    expect(misuseOf(() => new Locked())).toBe(
      'Till.take cannot be checked, because it is locked. ' +
        'Leave the prototype of Till unlocked, or use a subclass with a bare @invariant().',
    );
    expectChecked(decorated(invariant(covered), class Till extends Locked {}));
  });
});
