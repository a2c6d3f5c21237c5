import { configure, contract, guard, invariant, mutate, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';
import { firstFrameOf, observed } from '../contract/caught';
import { covered, uncovered } from '../invariant/fixtures/account';
import { lines, messageOf, thrownBy, UNDONE } from '../invariant/fixtures/failures';
import { reportsIn } from '../invariant/fixtures/reports';

const failure = new Error('no');

@invariant(covered)
class Ledger {
  balance = 0;
  closed = false;

  @contract({ requires: ({ args }) => args.length > 0, ensures: ({ result }) => result < 100 })
  *post(...amounts: number[]) {
    try {
      for (const amount of amounts) {
        this.balance -= 1000;
        yield (this.balance += 1000 + amount);
      }
      return 500;
    } finally {
      this.closed = true;
    }
  }

  *[Symbol.iterator]() {
    yield this.balance--;
  }

  total() {
    const values = [...this];
    this.balance++;
    return values;
  }
}

describe('success', () => {
  it('yields, returns and ends like the generator as written', () => {
    const steps = new Ledger().post(1, 2);
    expect([steps.next(), steps.next(), steps.next(), steps.next()]).toEqual([
      { value: 1, done: false },
      { value: 3, done: false },
      { value: 500, done: true },
      { value: undefined, done: true },
    ]);
    expect([String(steps), steps[Symbol.iterator]() === steps, Object.keys(steps)]).toEqual([
      '[object Generator]',
      true,
      [],
    ]);
  });

  it('passes on the values of next, throw and return', () => {
    @invariant()
    class Echo {
      *run(): Generator<unknown> {
        try {
          yield yield;
        } catch (error) {
          yield error;
        }
      }
    }
    const steps = new Echo().run();
    steps.next();
    expect([steps.next('in').value, steps.throw(failure).value, steps.return(7)]).toEqual([
      'in',
      failure,
      { value: 7, done: true },
    ]);
    expect(thrownBy(() => new Echo().run().throw(failure))).toBe(failure);
  });

  it('is inner when a method of the object runs it', () => {
    expect(new Ledger().total()).toEqual([0]);
  });

  it('takes old once, and tells guards and observers once', () => {
    const ran: unknown[] = [];
    const hooks = defineGuard({
      name: 'hooks',
      returned: () => void ran.push('returned'),
      ended: ({ outcome }) => void ran.push(outcome),
    });
    class Counter {
      @contract({
        requires: hooks,
        old: () => ran.push('old'),
        ensures: ({ old, result }) => ran.push([old, result]) > 0,
      })
      *count() {
        yield* 'ab';
      }
    }
    const events = observed();
    const steps = new Counter().count();
    expect([...steps, ...steps]).toEqual(['a', 'b']);
    expect(ran).toEqual(['old', [1, 'a'], [1, 'b'], 'returned', 'success']);
    expect(events).toHaveLength(1);
  });

  it('refuses to be resumed from within, as a generator does', () => {
    @invariant()
    class Loop {
      *run(): Generator<unknown> {
        yield thrownBy(() => steps.next()).name;
        yield 'on';
      }
    }
    const steps = new Loop().run();
    expect([...steps]).toEqual(['TypeError', 'on']);
  });
});

describe('violation', () => {
  it('checks the precondition at the call', () => {
    expect(messageOf(() => new Ledger().post())).toBe(
      lines('Precondition of Ledger.post failed', '({ args }) => args.length > 0'),
    );
  });

  it('checks each yielded value, and closes the generator', () => {
    const ledger = new Ledger();
    const steps = ledger.post(1, 99, 1);
    steps.next();
    expect(messageOf(() => steps.next())).toBe(
      lines(
        'Postcondition of Ledger.post failed',
        '({ result }) => result < 100',
        'amounts = [1, 99, 1]',
        'result = 100',
      ),
    );
    expect([ledger.closed, steps.next().done]).toEqual([true, true]);
  });

  it('checks the object after each step, and lets the generator clean up', () => {
    const ledger = new Ledger();
    const error = thrownBy(() => [...ledger.post(1, -2)]);
    expect(error.message).toBe(uncovered('Ledger broken by post', -1, 'amounts = [1, -2]'));
    expect(firstFrameOf(error)).toContain(__filename);
    expect(ledger.closed).toBe(true);
    expect(messageOf(() => [...new Ledger()])).toBe(uncovered('Ledger broken by [Symbol.iterator]', -1));
  });

  it('is not hidden by an error of the clean-up', () => {
    class Messy {
      @contract({ ensures: () => false })
      *run() {
        try {
          yield 1;
        } finally {
          JSON.parse('{');
        }
      }
    }
    expect(thrownBy(() => [...new Messy().run()]).type).toBe('postcondition');
  });

  it('counts the code between two steps as outside code', () => {
    const ledger = new Ledger();
    const steps = ledger.post(0, 0);
    steps.next();
    expect(messageOf(() => (ledger.balance = -1))).toBe(uncovered('Ledger broken by a write to balance', -1, UNDONE));
    thrownBy(() => [...ledger]);
    expect(messageOf(() => steps.next())).toBe(
      uncovered('Ledger broken by [Symbol.iterator], found before post', -1, 'amounts = [0, 0]'),
    );
  });

  it('checks the step that a loop takes to leave early', () => {
    @invariant(covered)
    class Sloppy {
      balance = 0;
      *run() {
        try {
          yield;
        } finally {
          this.balance--;
        }
      }
    }
    const leaveEarly = () => {
      for (const _ of new Sloppy().run()) break;
    };
    expect(messageOf(leaveEarly)).toBe(uncovered('Sloppy broken by run', -1));
  });

  it('checks the values of an iterator that a plain method returns', () => {
    class Shelf {
      @contract({ ensures: ({ result }) => result > 0 })
      values(...items: number[]): IterableIterator<number> {
        return items.values();
      }
    }
    expect([...new Shelf().values(1, 2)]).toEqual([1, 2]);
    expect(new Shelf().values().return).toBeUndefined();
    expect(thrownBy(() => [...new Shelf().values(1, 0)]).type).toBe('postcondition');
  });

  it('follows the mode at each step', () => {
    const events = observed();
    const steps = new Ledger().post(100, 1, 1);
    configure({ mode: 'report' });
    steps.next();
    steps.next();
    configure({ mode: 'off' });
    expect([...steps]).toEqual([102]);
    expect(reportsIn(events).map((message) => message.split('\n').pop())).toEqual(['  result = 100', '  result = 101']);
    expect(events.at(-1)!.checks.filter(({ clause }) => clause === 'ensures')).toHaveLength(2);
  });
});

describe('misuse', () => {
  it('cannot wait for a condition', () => {
    class Slow {
      @contract({ ensures: { slow: async () => true } })
      *run() {
        yield;
      }
    }
    expect(messageOf(() => [...new Slow().run()])).toBe(
      "The condition 'slow' in ensures of Slow.run returned a promise. It must be synchronous.",
    );
  });
});

describe('an iterator that is not the steps of a call', () => {
  function* numbers() {
    yield 1;
  }
  const seen: unknown[] = [];
  const noting = { ensures: ({ result }: { result: unknown }) => seen.push(result) > 0 };
  beforeEach(() => void (seen.length = 0));

  it('is checked as a whole when it is a hand-written one', () => {
    const page = { next: () => 'page 2' };
    expect(withContract(() => page, noting)()).toBe(page);
    expect(seen).toEqual([page]);
  });

  it('is checked as a whole when an async function resolves to it', async () => {
    const iterator = numbers();
    expect(await withContract(async () => iterator, noting)()).toBe(iterator);
    expect(seen[0]).toBe(iterator);
  });

  it('is checked as a whole when it is a new object', () => {
    @contract({ ensures: () => false })
    class Cursor {
      readonly [Symbol.toStringTag] = 'Cursor Iterator';
      next() {}
    }
    expect(thrownBy(() => new Cursor()).type).toBe('postcondition');
  });

  it('is passed on as it is when no condition is about it', () => {
    const [generator, iterator] = [numbers(), [1].values()];
    expect(withContract(() => generator, { requires: () => true })()).toBe(generator);
    expect(withContract(() => iterator, { invariants: () => true })()).toBe(iterator);
    expect(mutate(new Ledger(), () => generator)).toBe(generator);
    configure({ mode: 'off' });
    expect(withContract(() => iterator, { ...noting, requires: guard(() => true) })()).toBe(iterator);
  });
});

it('a guard in ensures checks the values of an iterator in every mode', () => {
  const list = withContract(() => [1, -1].values(), {
    ensures: { positive: guard(({ result }: { result: unknown }) => Number(result) > 0) },
  });
  configure({ mode: 'off' });
  const iterator = list();
  expect(iterator.next().value).toBe(1);
  expect(thrownBy(() => iterator.next()).label).toBe('positive');
});

it("a rule's own error after a step reaches the caller", () => {
  @invariant((account) => account.balance === 0 || JSON.parse('{'))
  class Account {
    balance = 0;
    *spend() {
      yield this.balance--;
    }
  }
  expect(thrownBy(() => new Account().spend().next()).name).toBe('SyntaxError');
});
