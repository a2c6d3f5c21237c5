import assert from 'node:assert/strict';
import { afterEach, describe, test } from 'node:test';
import { configure, contract, invariant } from 'proviso';
import { overfull } from './broken.js';

interface Cell {
  get(): number;
  set(value: number): void;
}

interface Library {
  /** The recipe of the manual. */
  setUp(): void;
  cell(): Cell;
  /** Runs `effect` now. The function that it returns brings the effect up to date. */
  observe(effect: () => void): () => void;
}

@invariant({ 'holds at most three': (cart) => cart.count.get() <= 3 }, { watch: 'calls' })
class Cart {
  constructor(readonly count: Cell) {}

  label(): string {
    return 'cart';
  }

  size(): number {
    return this.count.get();
  }

  fill(count: number): void {
    this.count.set(count);
  }
}

@invariant({ 'is not negative': (shelf) => shelf.count.get() >= 0 })
class Shelf {
  name = '';

  constructor(readonly count: Cell) {}
}

class Till {
  constructor(readonly count: Cell) {}

  @contract({ requires: ({ self }) => self.count.get() >= 0 })
  open(): void {}

  @contract({ ensures: ({ self }) => self.count.get() >= 0 })
  close(): void {}

  @contract({ old: ({ self }) => self.count.get(), ensures: ({ old }) => old >= 0 })
  tally(): void {}
}

/** Each makes an effect in which only a check reads the cell. */
const checks: Record<string, (cell: Cell) => () => void> = {
  'an invariant around a call': (cell) => Cart.prototype.label.bind(new Cart(cell)),
  'an invariant after a write': (cell) => Reflect.set.bind(undefined, new Shelf(cell), 'name', 'top'),
  'an invariant after a constructor': (cell) => () => new Shelf(cell),
  'a precondition': (cell) => () => new Till(cell).open(),
  'a postcondition': (cell) => () => new Till(cell).close(),
  old: (cell) => () => new Till(cell).tally(),
};

export function checksSubscribeNobody(name: string, library: Library): void {
  function runsOf(makeEffect: (cell: Cell) => () => void): number {
    const cell = library.cell();
    const effect = makeEffect(cell);
    let runs = 0;
    const flush = library.observe(() => (runs++, effect()));
    for (const value of [1, 2]) {
      cell.set(value);
      flush();
    }
    return runs;
  }

  describe(name, () => {
    afterEach(() => void configure({ untrack: undefined }));

    for (const [check, makeEffect] of Object.entries(checks)) {
      test(`${check} subscribes an effect only without untrack`, () => {
        assert.equal(runsOf(makeEffect), 3);
        // A method that is called often gets generated code, which must follow the setting too.
        const effect = makeEffect(library.cell());
        for (let call = 0; call < 2000; call++) effect();
        library.setUp();
        assert.equal(runsOf(makeEffect), 1);
      });
    }

    test('what the body reads still subscribes', () => {
      library.setUp();
      assert.equal(
        runsOf((cell) => Cart.prototype.size.bind(new Cart(cell))),
        3,
      );
    });

    test('a broken rule is still caught', () => {
      library.setUp();
      assert.throws(() => new Cart(library.cell()).fill(4), overfull);
    });
  });
}
