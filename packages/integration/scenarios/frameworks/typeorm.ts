import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { BeforeInsert, BeforeUpdate, Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { checkInvariants, contract, invariant } from 'proviso';
import { inBothOrders } from './orders';
import { violation } from './violation';

inBothOrders('TypeORM', (above, below) => {
  @above(Entity())
  @invariant({ 'is never overpaid': (invoice) => invoice.paid <= invoice.total }, { lazy: true })
  @below(Entity())
  class Invoice {
    @PrimaryGeneratedColumn() id!: number;
    @Column() total!: number;
    @Column() paid!: number;
    @Column({ default: 0 }) revision!: number;

    @contract({ requires: { 'is positive': ({ input }) => input > 0 } })
    pay(amount: number): void {
      this.paid += amount;
    }

    @above(BeforeInsert())
    @above(BeforeUpdate())
    @contract({ ensures: ({ self }) => self.revision > 0 })
    @below(BeforeUpdate())
    @below(BeforeInsert())
    revise(): void {
      this.revision = (this.revision ?? 0) + 1;
    }
  }

  const database = new DataSource({ type: 'sqljs', entities: [Invoice], synchronize: true });
  const invoices = database.getRepository(Invoice);
  const stored = (id: number) => database.query('select total, paid, revision from invoice where id = ?', [id]);

  async function load(total: number, paid: number): Promise<Invoice> {
    const { id } = await invoices.save(invoices.create({ total, paid }));
    return invoices.findOneByOrFail({ id });
  }

  before(() => database.initialize());
  after(() => database.destroy());

  test('saves and loads a lazy entity, and runs its listeners', async () => {
    const invoice = await load(100, 0);
    assert.ok(invoice instanceof Invoice);
    invoice.pay(30);
    invoice.total = 120;
    await invoices.save(invoice);
    assert.deepEqual(await stored(invoice.id), [{ total: 120, paid: 30, revision: 2 }]);
  });

  test('refuses a bad write to a loaded entity, so that it is never saved', async () => {
    const invoice = await load(100, 30);
    checkInvariants(invoice);
    assert.throws(
      () => (invoice.total = 20),
      violation(
        'Invariant of Invoice broken by a write to total: is never overpaid',
        '(invoice) => invoice.paid <= invoice.total',
        'paid = 30',
        'total = 20',
        'To change several fields at once, use mutate.',
        'The write was undone.',
      ),
    );
    await invoices.save(invoice);
    assert.deepEqual(await stored(invoice.id), [{ total: 100, paid: 30, revision: 1 }]);
  });

  test('checks the methods of a loaded entity', async () => {
    const invoice = await load(100, 30);
    assert.throws(
      () => invoice.pay(0),
      violation('Precondition of Invoice.pay failed: is positive', '({ input }) => input > 0', 'amount = 0'),
    );
    assert.throws(
      () => invoice.pay(80),
      violation(
        'Invariant of Invoice broken by pay: is never overpaid',
        '(invoice) => invoice.paid <= invoice.total',
        'paid = 110',
        'total = 100',
        'amount = 80',
      ),
    );
  });

  test('a listener keeps a broken entity out of the table', async () => {
    await assert.rejects(
      invoices.save(invoices.create({ total: 7, paid: 8 })),
      violation(
        'Invariant of Invoice broken from outside, found before revise: is never overpaid',
        '(invoice) => invoice.paid <= invoice.total',
        'paid = 8',
        'total = 7',
      ),
    );
    assert.equal(await invoices.countBy({ total: 7 }), 0);
  });

  test('loads a bad row, and refuses its first call', async () => {
    const { id } = await load(100, 0);
    await invoices.update(id, { paid: 150 });
    const invoice = await invoices.findOneByOrFail({ id });
    assert.throws(
      () => invoice.pay(1),
      violation(
        'Invariant of Invoice broken from outside, found before pay: is never overpaid',
        '(invoice) => invoice.paid <= invoice.total',
        'paid = 150',
        'total = 100',
        'amount = 1',
      ),
    );
  });
});
