import { invariant, mutate } from 'proviso';
import { lines, messageOf, thrownBy } from './fixtures/failures';

describe('a change within a field', () => {
  @invariant((cart) => cart.items.length < 2)
  class Cart {
    items: number[] = [];
    note = '';
    add() {
      this.items.push(0);
    }
  }
  const overfull = (how: string, ...rest: string[]) =>
    lines(`Invariant of Cart broken ${how}`, '(cart) => cart.items.length < 2', 'items = [0, 0]', ...rest);

  it('is caught at the next call, as made from outside', () => {
    const cart = new Cart();
    cart.items.push(0, 0);
    expect(thrownBy(() => cart.add())).toMatchObject({
      message: overfull('from outside, found before add'),
      blame: 'caller',
    });
  });

  it('is not held against a later write to another field', () => {
    const cart = new Cart();
    cart.items.push(0, 0);
    expect(messageOf(() => (cart.note = 'gift'))).toBe(
      overfull(
        'from outside, found after a write to note',
        'note = "gift"',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
  });

  it.each<[string, (cart: Cart) => unknown]>([
    ['a write', (cart) => (cart.items = [])],
    ['mutate', (cart) => mutate(cart, () => cart.items.pop())],
    ['a call', (cart) => ((cart.items.length = 0), cart.add())],
    ['a refused write', (cart) => (cart.items.pop(), thrownBy(() => (cart.items = [0, 0])))],
  ])('is not held against a method once %s has found its damage repaired', (_, repair) => {
    const cart = new Cart();
    cart.add();
    thrownBy(() => cart.add());
    repair(cart);
    cart.items.splice(0, 2, 0, 0);
    expect(messageOf(() => cart.add())).toBe(overfull('from outside, found before add'));
  });
});
