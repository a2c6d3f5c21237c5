import { contract, withContract } from 'proviso';
import { caught, rejectionOf, violationOf } from './caught';

const passing = { requires: () => true, invariants: () => true, old: () => 0, ensures: () => true };

type Method = (...args: unknown[]) => unknown;

/** A method decorator for both modes. `change` may return a function to take the method's place. */
const foreign =
  (change: (method: Method) => Method | void) =>
  (...args: unknown[]): void => {
    const descriptor = args[2] as PropertyDescriptor | undefined;
    if (descriptor === undefined) return change(args[0] as Method) as void;
    descriptor.value = change(descriptor.value) ?? descriptor.value;
  };

describe('a call', () => {
  class Echo {
    @contract(passing)
    all(...args: unknown[]) {
      return { self: this, args };
    }

    @contract(passing)
    async later(_a: number, _b: number, _c = 0) {}
  }

  it('passes every argument, however many', () => {
    const echo = new Echo();
    for (const count of [0, 1, 2, 3, 8, 9, 40, 1, 0]) {
      const args = Array.from({ length: count }, (_, index) => (index % 2 ? undefined : { index }));
      const seen = echo.all(...args).args;
      expect(seen).toHaveLength(count);
      expect(seen.every((arg, index) => arg === args[index])).toBe(true);
    }
  });

  it.each([undefined, null, 5, 'text', Object.create(null)])('passes %p as this', (self) => {
    expect(Echo.prototype.all.call(self).self).toBe(self);
  });

  it('keeps name, length, kind and descriptor', () => {
    const { all, later } = Echo.prototype;
    expect([all.name, all.length, later.name, later.length]).toEqual(['all', 0, 'later', 2]);
    expect([all.constructor.name, later.constructor.name]).toEqual(['Function', 'AsyncFunction']);
    expect(Object.getOwnPropertyDescriptor(Echo.prototype, 'all')).toEqual({
      value: all,
      writable: true,
      enumerable: false,
      configurable: true,
    });
    expect(Reflect.ownKeys(new Echo())).toEqual([]);
  });

  it.each([new Error('own'), 'text', undefined, Object.freeze({})])('passes %p from the body', async (thrown) => {
    const body = () => {
      throw thrown;
    };
    expect(caught(withContract(body, passing))).toBe(thrown);
    await expect(withContract(async () => body(), passing)()).rejects.toBe(thrown);
  });

  it('passes a result that refuses to be probed', () => {
    const strict = new Proxy(
      {},
      {
        get: (_, key) => {
          throw new Error(`No ${String(key)}`);
        },
      },
    );
    expect(withContract(() => strict, passing)() === strict).toBe(true);
  });
});

describe('other decorators', () => {
  const route = foreign((method) => {
    Reflect.defineMetadata('path', '/pay', method);
    Object.assign(method, { verb: 'POST' });
  });

  it('keep what they put on the method, in either order', () => {
    class Controller {
      @route
      @contract(passing)
      above() {}

      @contract(passing)
      @route
      below() {}
    }
    for (const method of [Controller.prototype.above, Controller.prototype.below]) {
      expect([Reflect.getOwnMetadata('path', method), Reflect.get(method, 'verb')]).toEqual(['/pay', 'POST']);
    }
  });

  it('keep what they put on the class, in either order', () => {
    const scoped = (target: object, _context?: unknown) => {
      Reflect.defineMetadata('scope', 'request', target);
      Object.assign(target, { table: 'accounts' });
    };
    @scoped
    @contract(passing)
    class Above {}
    @contract(passing)
    @scoped
    class Below {}
    for (const target of [Above, Below]) {
      expect([Reflect.getOwnMetadata('scope', target), Reflect.get(target, 'table')]).toEqual(['request', 'accounts']);
    }
  });

  describe('that wrap the method', () => {
    const log: string[] = [];
    const step = (name: string) => () => log.push(name) > 0;
    const logged = foreign(
      (method) =>
        function (this: unknown, ...args) {
          log.push('wrapper');
          return method.apply(this, args);
        },
    );
    class Service {
      @contract({ requires: step('top'), ensures: step('top ensures') })
      @logged
      @contract({ requires: [step('bottom'), ({ input }) => input > 0], ensures: step('bottom ensures') })
      between(_n: number) {
        log.push('body');
      }

      @logged
      @contract({ requires: () => false })
      above() {}

      @contract({ requires: async () => true })
      @logged
      @contract({ ensures: ({ result }) => result > 0 })
      async later(n: number) {
        return n;
      }
    }
    beforeEach(() => (log.length = 0));

    it('run once between stacked contracts, which stay one contract', () => {
      new Service().between(1);
      expect(log).toEqual(['top', 'bottom', 'wrapper', 'body', 'top ensures', 'bottom ensures']);
      expect(violationOf(() => new Service().between(0)).source).toBe('({ input }) => input > 0');
    });

    it('do not hide that the method is async', async () => {
      await expect(new Service().later(1)).resolves.toBe(1);
      await expect(new Service().later(0)).rejects.toMatchObject({ type: 'postcondition' });
    });

    it('run first when they stand above', () => {
      expect(violationOf(() => new Service().above()).contractName).toBe('Service.above');
      expect(log).toEqual(['wrapper']);
    });
  });
});

it('a method that another decorator has made async rejects', async () => {
  class Mailer {
    @contract({ requires: ({ input }) => input !== '' })
    @foreign(
      (method) =>
        async (...args) =>
          method(...args),
    )
    @contract({ ensures: () => true })
    send(address: string) {
      return address;
    }
  }
  expect((await rejectionOf(new Mailer().send('') as never)).type).toBe('precondition');
});
