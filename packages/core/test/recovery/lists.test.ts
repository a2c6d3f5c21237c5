import { contract, invariant } from 'proviso';
import { caught, misuseOf, observed, violationOf } from '../contract/caught';
import { warnings } from './reports';

class Line {
  count = 1;
}
class Discount extends Line {}
class Pool {
  count = 1;
}

type Rollback = NonNullable<Parameters<typeof invariant>[1]>['rollback'];

function orderWith<Part>(rollback: Rollback, parts: Part[]) {
  @invariant((order) => order.total < 2, { rollback })
  class Order {
    total = 1;
    parts = parts;
    spoil(change: (part: Part) => unknown, extra?: Part) {
      [...this.parts, ...(extra ? [extra] : [])].forEach(change);
      this.total++;
    }
  }
  return new Order();
}

const count = (part: { count: number }) => part.count++;
const lastLineOf = (run: () => unknown) => violationOf(run).message.split('\n  ').at(-1);

it('include restores a class and its subclasses, and exclude leaves one alone in silence', () => {
  const order = orderWith({ include: [Line], exclude: [Pool] }, [new Line(), new Discount(), new Pool()]);
  expect(lastLineOf(() => order.spoil(count))).toBe('The call was undone.');
  expect(order.parts.map((part) => part.count)).toEqual([1, 1, 2]);
});

it('the nearest class decides', () => {
  const order = orderWith({ include: [Line], exclude: [Discount] }, [new Line(), new Discount()]);
  caught(() => order.spoil(count));
  expect(order.parts.map((part) => part.count)).toEqual([1, 2]);
});

it('exclude also covers a class with @invariant, whose private fields are then no mistake', () => {
  @invariant([])
  class Meter {
    #reads = 0;
    read() {
      return ++this.#reads;
    }
  }
  const order = orderWith({ exclude: [Meter] }, [new Meter()]);
  violationOf(() => order.spoil((meter) => meter.read()));
  expect(order.parts[0]!.read()).toBe(2);
});

it('an argument that include lists is restored', () => {
  const [order, line] = [orderWith<Line>({ include: [Line] }, []), new Line()];
  caught(() => order.spoil(count, line));
  expect(line.count).toBe(1);
});

it('the lists of an entity apply within it, and a subclass adds to them', () => {
  @invariant([], { rollback: { include: [Line] } })
  class Cart {
    line = new Line();
  }
  @invariant([], { rollback: { include: [Pool] } })
  class PooledCart extends Cart {
    pool = new Pool();
  }
  const cart = new PooledCart();
  caught(() => orderWith(true, [cart]).spoil(({ line, pool }) => [line, pool].forEach(count)));
  expect([cart.line.count, cart.pool.count]).toEqual([1, 1]);
});

it('what a frozen instance holds is restored, without a warning', () => {
  class Tags {
    names = ['a'];
  }
  const order = orderWith(true, [Object.freeze(new Tags())]);
  expect(lastLineOf(() => order.spoil(({ names }) => names.push('b')))).toBe('The call was undone.');
  expect(order.parts[0]!.names).toEqual(['a']);
});

describe('an instance on neither list', () => {
  it('keeps its changes, is named by each violation, and warns once', () => {
    const [seen, events] = [warnings(), observed()];
    const order = orderWith(true, [{ count: 1 }, new Line(), new Line(), new Pool()]);
    const lastLines = [1, 2].map(() => lastLineOf(() => order.spoil(count)));
    expect(lastLines).toEqual(Array(2).fill('The rollback left out parts[1] (Line), parts[3] (Pool).'));
    expect([order.total, order.parts.map((part) => part.count), events.at(-1)!.rolledBack]).toEqual([
      1,
      [1, 3, 3, 3],
      true,
    ]);
    expect(seen).toEqual([
      'Proviso: the rollback of Order.spoil left out parts[1] (Line), so a change within it stays. ' +
        'To restore it, write rollback: { include: [Line] }. If it never changes or is no part of the state, write rollback: { exclude: [Line] }.',
      expect.stringContaining('left out parts[3] (Pool)'),
    ]);
  });

  it('is named without the key of its map, and a promise or a regular expression is not named', () => {
    warnings();
    const order = orderWith<unknown>(true, [Promise.resolve(), /a/, new Map([['token', new Line()]])]);
    expect(lastLineOf(() => order.spoil(() => {}))).toBe('The rollback left out parts[2][…] (Line).');
  });

  it('does not prevent a retry', () => {
    warnings();
    @invariant([], { rollback: true })
    class Mailer {
      pool = new Pool();
      @contract({ ensures: ({ result }) => result > 2, rescue: () => 'retry' })
      send() {
        return this.pool.count++;
      }
    }
    expect(new Mailer().send()).toBe(3);
  });
});

describe('misuse', () => {
  class Vault {
    #gold = 0;
    add() {
      return this.#gold++;
    }
  }
  const WRONG =
    '@invariant on Order: rollback must be true, false, or an object with the arrays of classes include and exclude.';

  it.each<[unknown, string]>([
    [{ includes: [Line] }, WRONG],
    [{ include: Line }, WRONG],
    [{ include: [undefined] }, WRONG],
    [{ exclude: [new Pool()] }, WRONG],
    [[Line], WRONG],
    [null, WRONG],
    [{ include: [Line], exclude: [Line] }, '@invariant on Order: rollback both includes and excludes Line.'],
    [
      { include: [WeakMap] },
      '@invariant on Order: rollback cannot include WeakMap, because only the runtime can read what a WeakMap holds.',
    ],
  ])('%#: is refused', (rollback, message) => {
    expect(misuseOf(() => orderWith(rollback as never, []))).toBe(message);
  });

  it('private fields in an included class are refused at once, and in its subclass when it is met', () => {
    class Secret extends Line {
      #code = 0;
      next() {
        return this.#code++;
      }
    }
    expect(misuseOf(() => orderWith({ include: [Vault] }, []))).toMatch(
      /^rollback cannot restore the #private fields of Vault/,
    );
    expect(misuseOf(() => orderWith({ include: [Line] }, [new Secret()]).spoil(count))).toMatch(
      /#private fields of Secret/,
    );
  });
});

it('knows a class that an object only names as its constructor', () => {
  class Logger {}
  const [log, seen] = [Object.create({ constructor: Logger }), warnings()];
  @invariant((shop) => shop.stock >= 0, { rollback: { exclude: [log.constructor] } })
  class Shop {
    stock = 0;
    log = log;
    sell() {
      this.stock--;
    }
  }
  expect(() => new Shop().sell()).toThrow(/The call was undone\.$/);
  expect(seen).toEqual([]);
});
