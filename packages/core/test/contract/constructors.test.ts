import { contract } from 'proviso';
import { z } from 'zod';
import { caught, lines, misuseOf, violationOf } from './caught';

@contract({
  requires: { 'is ordered': ({ args }) => args[0] <= args[1] },
  old: ({ args }) => args[1] - args[0],
  ensures: ({ self, old }) => self.width === old,
})
class Span {
  static made = 0;
  #from: number;
  width: number;

  constructor(from: number, to: number) {
    Span.made++;
    this.#from = from;
    this.width = Math.min(to - from, 100);
  }

  static unit() {
    return new this(0, 1);
  }

  get from() {
    return this.#from;
  }
}

describe('success', () => {
  it('makes an ordinary instance of an ordinary class', () => {
    const span = new Span(2, 5);
    expect([span.from, { ...span }, span.constructor, span instanceof Span]).toEqual([2, { width: 3 }, Span, true]);
    expect([Span.name, Span.length, Span.unit().width]).toEqual(['Span', 2, 1]);
  });

  it('has no self before the body, and the new object after it', () => {
    const seen: unknown[] = [];
    @contract({
      requires: ({ self }) => seen.push(self) > 0,
      ensures: ({ self, result }) => seen.push(self, result) > 0,
    })
    class Thing {}
    const thing = new Thing();
    expect(seen.map((value) => value && value === thing)).toEqual([undefined, true, true]);
  });

  it('gives the constructor parsed arguments', () => {
    @contract({ requires: z.string().trim() })
    class Name {
      constructor(readonly text: string) {}
    }
    expect(new Name(' Ada ').text).toBe('Ada');
  });

  it('does not start an instance that is a thenable', () => {
    const then = jest.fn();
    @contract({ ensures: ({ self }) => self.then === then })
    class Query {
      then = then;
    }
    expect(new Query()).toBeInstanceOf(Query);
    expect(then).not.toHaveBeenCalled();
  });

  it("lets the constructor's own error pass", () => {
    const error = new Error('no room');
    @contract({ ensures: () => false })
    class Broken {
      constructor() {
        throw error;
      }
    }
    expect(caught(() => new Broken())).toBe(error);
  });
});

describe('violation', () => {
  it('refuses before the constructor runs', () => {
    const { made } = Span;
    expect(violationOf(() => new Span(2, 1)).message).toBe(
      lines(
        'Precondition of Span.constructor failed: is ordered',
        '({ args }) => args[0] <= args[1]',
        'from = 2',
        'to = 1',
      ),
    );
    expect(Span.made).toBe(made);
  });

  it('shows the fields of the new object', () => {
    expect(violationOf(() => new Span(0, 101)).message).toBe(
      lines(
        'Postcondition of Span.constructor failed',
        '({ self, old }) => self.width === old',
        'width = 100',
        'from = 0',
        'to = 101',
        'old = 101',
      ),
    );
  });

  it('reads stacked contracts top to bottom', () => {
    @contract({ requires: { top: ({ input }) => input > 0 } })
    @contract({ requires: { bottom: ({ input }) => input > 5 } })
    class Size {
      constructor(readonly n: number) {}
    }
    expect([0, 1].map((n) => violationOf(() => new Size(n)).label)).toEqual(['top', 'bottom']);
    expect(new Size(6).n).toBe(6);
  });
});

describe('misuse', () => {
  it('cannot wait for a condition', () => {
    @contract({ requires: { exists: async () => true } })
    class Remote {}
    expect(misuseOf(() => new Remote())).toBe(
      "The condition 'exists' in requires of Remote.constructor returned a promise. It must be synchronous.",
    );
  });
});
