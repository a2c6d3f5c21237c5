import { invariant } from 'proviso';
import { afterTest } from '../contract/caught';
import { covered, uncovered } from './fixtures/account';
import { messageOf } from './fixtures/failures';

function decorated<Class>(written: Class, watch?: 'calls') {
  return Reflect.apply(invariant(covered as never, { watch }), undefined, [written]) as unknown as Class;
}

const parentOf = (target: { prototype: object }) => Object.getPrototypeOf(target.prototype);
const makeAutoObservable = (object: object) => object;

describe('the class that replaces a decorated one', () => {
  const define = () =>
    class Account {
      static defaults = { balance: 1 };
      balance = 0;
    };

  it.each([undefined, 'calls'] as const)('is a subclass of it, with watch: %p', (watch) => {
    const written = define();
    expect(parentOf(decorated(written, watch))).toBe(written.prototype);
  });

  it('leaves other objects in static fields as they are', () => {
    const written = define();
    expect(Object.getPrototypeOf(decorated(written).defaults)).toBe(Object.prototype);
    expect(Object.keys(written)).toEqual(['defaults']);
  });

  it('shares the static fields that are defined after the decorators have run', () => {
    const written = define();
    const initializers: (() => void)[] = [];
    const context = { kind: 'class', metadata: {}, addInitializer: (run: () => void) => initializers.push(run) };
    const Account = Object.assign(Reflect.apply(invariant(), undefined, [written, context]) as unknown as object, {
      limit: 1,
    });
    initializers.forEach((run) => run.call(Account));
    expect({ ...written }).toEqual({ defaults: { balance: 1 }, limit: 1 });
  });

  it('stands beside a class that calls makeAutoObservable, and checks it all the same', () => {
    const Store = decorated(
      class Store {
        balance = 0;
        constructor() {
          makeAutoObservable(this);
        }
        spend() {
          this.balance--;
        }
      },
    );
    expect(parentOf(Store)).toBe(Object.prototype);
    expect(messageOf(() => new Store().spend())).toBe(uncovered('Store broken by spend', -1));
  });

  it('stays a subclass if that class has a parent', () => {
    const written = class extends define() {
      observable = makeAutoObservable(this);
    };
    expect(parentOf(decorated(written))).toBe(written.prototype);
  });

  it("stands beside a class with watch: 'calls' once MobX is loaded", () => {
    Object.assign(globalThis, { __mobxGlobals: {} });
    afterTest(() => Reflect.deleteProperty(globalThis, '__mobxGlobals'));
    const written = define();
    expect(parentOf(decorated(define(), 'calls'))).toBe(Object.prototype);
    expect(parentOf(decorated(written))).toBe(written.prototype);
  });
});
