import { configure, contract, guard } from 'proviso';
import { observed } from '../contract/caught';
import { lines, messageOf, rejectionOf, thrownBy } from '../invariant/fixtures/failures';
import { reportsIn } from '../invariant/fixtures/reports';

class Parent {
  @contract({ requires: { positive: ({ input }) => input > 0, small: ({ input }) => input < 10 } })
  take(amount: number) {
    return amount;
  }
}

class Child extends Parent {
  @contract({ requires: { even: ({ input }) => input % 2 === 0, 'not huge': ({ input }) => input < 100 } })
  override take(amount: number) {
    return amount;
  }
}

class Grandchild extends Child {
  @contract({ requires: { lucky: ({ input }) => input === 77 } })
  override take(amount: number) {
    return amount;
  }
}

const accepted = (object: Parent) =>
  [-2, -1, 3, 4, 11, 12, 77, 102].filter((amount) => {
    try {
      return object.take(amount) === amount;
    } catch {
      return false;
    }
  });

describe('success', () => {
  it('accepts what any one level accepts as a whole', () => {
    expect(accepted(new Grandchild())).toEqual([-2, 3, 4, 12, 77]);
    expect(accepted(new Child())).toEqual([-2, 3, 4, 12]);
  });

  it('leaves the parent and the siblings as they were', () => {
    class Sibling extends Parent {
      @contract()
      override take(amount: number) {
        return amount;
      }
    }
    expect([accepted(new Parent()), accepted(new Sibling())]).toEqual([
      [3, 4],
      [3, 4],
    ]);
  });

  it('runs all guards, ancestors first, then the alternatives from the most derived until one accepts', () => {
    const ran: string[] = [];
    const says = (name: string, verdict: boolean) => () => ran.push(name) > 0 && verdict;
    class Top {
      @contract({ requires: [says('top', true), guard(says('top guard', true))] })
      act() {}
    }
    class Middle extends Top {
      @contract({ requires: says('middle', true) })
      override act() {}
    }
    class Bottom extends Middle {
      @contract({ requires: [says('bottom', false), says('skipped', true), guard(says('bottom guard', true))] })
      override act() {}
    }
    new Bottom().act();
    expect(ran).toEqual(['top guard', 'bottom guard', 'bottom', 'middle']);
  });
});

describe('violation', () => {
  it('reports the most derived failure', () => {
    expect(thrownBy(() => new Child().take(102))).toMatchObject({
      message: lines('Precondition of Child.take failed: not huge', '({ input }) => input < 100', 'amount = 102'),
      blame: 'caller',
    });
    expect(thrownBy(() => new Grandchild().take(11)).label).toBe('lucky');
  });

  it("reports it once in mode 'report'", () => {
    const events = observed();
    configure({ mode: 'report' });
    expect([new Child().take(11), new Child().take(3)]).toEqual([11, 3]);
    expect(reportsIn(events)).toEqual([
      lines('Precondition of Child.take failed: even', '({ input }) => input % 2 === 0', 'amount = 11'),
    ]);
  });

  it('simply applies an assertion if no ancestor has one, and never weakens a guard', () => {
    class Guarded {
      @contract({ requires: { known: guard(({ input }) => input !== 2) }, ensures: () => true })
      take(_amount: number) {}
    }
    class Strict extends Guarded {
      @contract({ requires: { even: ({ input }) => input % 2 === 0 } })
      override take(_amount: number) {}
    }
    new Strict().take(4);
    expect([1, 2].map((amount) => thrownBy(() => new Strict().take(amount)).label)).toEqual(['even', 'known']);
  });

  it('does not take a level with only guards for an alternative', () => {
    class Guarded extends Parent {
      @contract({ requires: guard(() => true) })
      override take(amount: number) {
        return amount;
      }
    }
    expect(messageOf(() => new Guarded().take(0))).toBe(
      lines(
        'Precondition of Guarded.take failed: positive',
        '({ input }) => input > 0',
        'amount = 0',
        'The condition is inherited from Parent.',
      ),
    );
  });

  it('awaits the alternatives of an async method, also if the override is not written as async', async () => {
    class Remote {
      @contract({ requires: async ({ input }) => input === 1 })
      async load(id: number) {
        return id;
      }
    }
    class Cached extends Remote {
      @contract({ requires: { cached: async ({ input }) => input === 2 } })
      override load(id: number) {
        return Promise.resolve(id);
      }
    }
    expect(await Promise.all([new Cached().load(1), new Cached().load(2)])).toEqual([1, 2]);
    expect((await rejectionOf(new Cached().load(3))).label).toBe('cached');
  });
});
