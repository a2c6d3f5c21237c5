import { contract, withContract } from 'proviso';
import { defineGuard } from 'proviso/extend';

test('a static and an instance method of one name keep their own contracts', () => {
  class Meter {
    @contract({ requires: { positive: ({ input }) => input > 0 } })
    static read(n: number) {
      return n;
    }

    @contract({ requires: { negative: ({ input }) => input < 0 } })
    read(n: number) {
      return n;
    }
  }
  expect([Meter.read(1), new Meter().read(-1)]).toEqual([1, -1]);
  expect(() => Meter.read(-1)).toThrow('failed: positive');
  expect(() => new Meter().read(1)).toThrow('failed: negative');
});

test('two guards of one name each enclose the body, the first outermost', () => {
  const order: string[] = [];
  const enclosing = (tag: string) => defineGuard({ name: 'enclosing', around: (body) => (order.push(tag), body()) });
  withContract(() => order.push('body'), { requires: [enclosing('first'), enclosing('second')] })();
  expect(order).toEqual(['first', 'second', 'body']);
});
