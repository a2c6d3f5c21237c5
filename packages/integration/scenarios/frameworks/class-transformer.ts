import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Exclude, Expose, instanceToInstance, instanceToPlain, plainToInstance, Type } from 'class-transformer';
import { checkInvariants, contract, invariant } from 'proviso';
import { inBothOrders } from './orders';
import { violation } from './violation';

inBothOrders('class-transformer', (above, below) => {
  @invariant({ 'has a quantity': (line) => line.quantity > 0 }, { lazy: true })
  class Line {
    quantity!: number;
  }

  @above(Exclude())
  @invariant({ 'is never overpaid': (order) => order.paid <= order.total }, { lazy: true })
  @below(Exclude())
  class Order {
    @Expose() paid!: number;
    @Expose() total!: number;
    @Expose() @Type(() => Line) lines!: Line[];
    note = 'internal';

    @above(Expose({ toPlainOnly: true }))
    @contract({ ensures: ({ result }) => result >= 0 })
    @below(Expose({ toPlainOnly: true }))
    due(): number {
      return this.total - this.paid;
    }
  }

  const plain = { paid: 30, total: 100, lines: [{ quantity: 2 }] };

  test('fills a lazy class, and turns it back with its own rules in force', () => {
    const order = plainToInstance(Order, plain);
    assert.equal(order.due(), 70);
    assert.deepEqual(instanceToPlain(order), { ...plain, due: 70 });
  });

  test('refuses a bad write once checking has started, in nested objects too', () => {
    const order = plainToInstance(Order, plain);
    order.due();
    checkInvariants(order.lines[0]);
    assert.throws(
      () => (order.paid = 101),
      violation(
        'Invariant of Order broken by a write to paid: is never overpaid',
        '(order) => order.paid <= order.total',
        'paid = 101',
        'total = 100',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
    assert.throws(
      () => (order.lines[0].quantity = 0),
      violation(
        'Invariant of Line broken by a write to quantity: has a quantity',
        '(line) => line.quantity > 0',
        'quantity = 0',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
    assert.deepEqual(instanceToPlain(order), { ...plain, due: 70 });
  });

  test('refuses bad data at the first check', () => {
    assert.throws(
      () => checkInvariants(plainToInstance(Order, { ...plain, total: 10 })),
      violation(
        'Invariant of Order broken from outside, found by checkInvariants: is never overpaid',
        '(order) => order.paid <= order.total',
        'paid = 30',
        'total = 10',
      ),
    );
  });

  test('a copy shares no state with its watched original', () => {
    const line = plainToInstance(Line, { quantity: 2 });
    checkInvariants(line);
    instanceToInstance(line).quantity = 5;
    assert.equal(line.quantity, 2);
  });

  // It looks for a class-level rule on the exact class only, so below a decorator that replaces the class it is lost.
  @Exclude()
  @invariant({ 'has a name': (customer) => customer.name !== '' })
  class Customer {
    @Expose() name = 'guest';
    passwordHash = 'f00d';
  }

  @invariant({ 'has a name': (supplier) => supplier.name !== '' })
  class Supplier {
    name = 'mill';
    @Exclude() margin = 12;
    @Type(() => Date) since = new Date(0);
  }

  test('keeps excluded fields of a class that is not lazy out of the output', () => {
    assert.deepEqual(instanceToPlain(new Customer()), { name: 'guest' });
    assert.deepEqual(instanceToPlain(new Supplier()), { name: 'mill', since: new Date(0) });
  });

  test('checks each field that it writes into a class that is not lazy', () => {
    assert.deepEqual(plainToInstance(Supplier, { since: '2020-01-01' }).since, new Date('2020-01-01'));
    assert.throws(
      () => plainToInstance(Supplier, { name: '' }),
      violation(
        'Invariant of Supplier broken by a write to name: has a name',
        "(supplier) => supplier.name !== ''",
        'name = ""',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
  });
});
