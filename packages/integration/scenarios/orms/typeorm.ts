import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { AfterLoad, BeforeInsert, BeforeUpdate, Column, DataSource, Entity, PrimaryColumn } from 'typeorm';
import { checkInvariants, invariant } from 'proviso';
import { overdrawn } from './broken.js';

@Entity()
@invariant({ 'is never overdrawn': (account) => account.balance >= 0 }, { lazy: true })
class Account {
  @PrimaryColumn() id!: number;
  @Column() balance!: number;

  @AfterLoad()
  @BeforeInsert()
  @BeforeUpdate()
  check(): void {
    checkInvariants(this);
  }
}

const database = new DataSource({ type: 'sqljs', entities: [Account], synchronize: true });
const accounts = database.getRepository(Account);
const stored = (id: number) => database.query('select balance from account where id = ?', [id]);
before(() => database.initialize());
after(() => database.destroy());

test('refuses a bad row at load', async () => {
  await database.query('insert into account values (1, -5)');
  await assert.rejects(accounts.findOneBy({ id: 1 }), overdrawn);
});

test('stores a good write, and never a bad one', async () => {
  await accounts.save(accounts.create({ id: 2, balance: 5 }));
  const account = await accounts.findOneByOrFail({ id: 2 });
  account.balance = 7;
  assert.throws(() => (account.balance = -1), overdrawn);
  await accounts.save(account);
  await assert.rejects(accounts.save(accounts.create({ id: 2, balance: -1 })), overdrawn);
  assert.deepEqual(await stored(2), [{ balance: 7 }]);
});

test('never inserts a bad entity', async () => {
  await assert.rejects(accounts.save(accounts.create({ id: 3, balance: -1 })), overdrawn);
  assert.deepEqual(await stored(3), []);
});
