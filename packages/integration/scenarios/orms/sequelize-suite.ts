import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import type { Model, ModelStatic, Sequelize } from 'sequelize';
import { overdrawn } from './broken.js';

export function testAccounts(sequelize: Sequelize, Account: ModelStatic<Model & { balance: number }>): void {
  const stored = (id: number) => sequelize.query(`select balance from Accounts where id = ${id}`, { plain: true });
  before(() => sequelize.sync());

  test('builds a valid model', () => {
    assert.equal(Account.build({ balance: 5 }).balance, 5);
  });

  test('refuses a bad row at load', async () => {
    await sequelize.query('insert into Accounts (id, balance) values (1, -5)');
    await assert.rejects(Account.findByPk(1), overdrawn);
    await assert.rejects(Account.findAll(), overdrawn);
    assert.equal(await Account.findByPk(99), null);
    assert.deepEqual(await Account.findByPk(1, { raw: true }), { id: 1, balance: -5 });
  });

  test('stores a good write, and never a bad one', async () => {
    await Account.create({ id: 2, balance: 5 });
    const account = (await Account.findByPk(2))!;
    account.balance = 7;
    await account.save();
    await assert.rejects(async () => {
      account.balance = -1;
      await account.save();
    }, overdrawn);
    await assert.rejects(async () => (await Account.findByPk(2))!.update({ balance: -1 }), overdrawn);
    assert.deepEqual(await stored(2), { balance: 7 });
  });

  test('never inserts a bad model', async () => {
    await assert.rejects(Account.create({ id: 3, balance: -1 }), overdrawn);
    await assert.rejects(Account.bulkCreate([{ id: 3, balance: -1 }]), overdrawn);
    assert.equal(await stored(3), null);
  });
}
