import { forAll, invariant, withContract } from 'proviso';
import { violationOf } from '../contract/caught';
import { compiled, valuesIn } from './compiled';

function shownFor(source: string, ...args: unknown[]) {
  const requires = compiled<() => boolean>(source, { forAll });
  const checked = withContract((_first?: unknown, _second?: unknown) => {}, { requires });
  return valuesIn(violationOf(() => checked(...args))).filter((line) => !/^_(first|second) /.test(line));
}

describe('a message shows the part of an argument that the condition reads', () => {
  it.each([
    '({ input: order }) => order.total > 0',
    '({input:order})=>order.total>0',
    '({ input = {} }) => input.total > 0',
    '(call$) => call$.input.total > 0',
    '({ input: { total, ...others } }) => total > 0 && others.id > 0',
    '({ input: { total, "order-id": id } }) => total > 0 && id > 0',
    '({ input: { total, [String(1)]: id } }) => total > 0 && id > 0',
  ])('%s', (source) => {
    expect(shownFor(source, { total: 0, id: 7 })).toEqual(['input.total = 0']);
  });

  it('by its position, where the condition takes an array apart', () => {
    expect(shownFor('({ args: [from, to] }) => from.total < to.total', { total: 2 }, { total: 1 })).toEqual([
      'args[0].total = 2',
      'args[1].total = 1',
    ]);
    expect(shownFor('({ input: [head, ...tail] }) => head > tail.length', [0, 5])).toEqual(['input[0] = 0']);
    expect(shownFor('({ args: [, to, ] }) => to.total > 0', { total: 5 }, { total: 0 })).toEqual(['args[1].total = 0']);
  });
});

it('a message shows the part of a large field that a getter reads through this', () => {
  @invariant()
  class Cart {
    order = { customer: { credit: -1 } };
    @invariant()
    get hasCredit() {
      return this.order.customer.credit >= 0;
    }
  }
  expect(valuesIn(violationOf(() => new Cart()))).toEqual([
    'order = { customer: { credit: -1 } }',
    'order.customer.credit = -1',
  ]);
});

describe('the item at which forAll failed', () => {
  it('is shown for a predicate whose parameter has no parentheses', () => {
    expect(shownFor('c => forAll(c.input, Number.isInteger)', [1, 0.5])).toEqual(['forAll failed at item [1] = 0.5']);
  });

  it.each([
    'function hasDiscount({ input }) { return input.discount > 0; }',
    'function({input}){return input.discount>0}',
  ])('is not shown for a predicate that calls nothing: %s', (source) => {
    const order = {
      get discount() {
        return forAll([1, 0.5], Number.isInteger) ? 5 : 0;
      },
    };
    expect(shownFor(source, order).filter((line) => line.startsWith('forAll'))).toEqual([]);
  });
});
