import { DataTypes, Model, Sequelize } from 'sequelize';
import { checkInvariants, invariant } from 'proviso';
import { testAccounts } from './sequelize-suite.js';
import { sqlite } from './sqlite.js';

const sequelize = new Sequelize(sqlite);

@invariant({ 'is never overdrawn': (account) => account.balance >= 0 }, { lazy: true })
class Account extends Model {
  declare balance: number;
}

function check(found: unknown): void {
  for (const one of [found].flat()) if (one instanceof Account) checkInvariants(one);
}

Account.init(
  { balance: DataTypes.INTEGER },
  { sequelize, timestamps: false, hooks: { afterFind: check, beforeSave: check, beforeBulkCreate: check } },
);

testAccounts(sequelize, Account);
