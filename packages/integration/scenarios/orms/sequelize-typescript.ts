import {
  AfterFind,
  BeforeBulkCreate,
  BeforeSave,
  Column,
  DataType,
  Model,
  Sequelize,
  Table,
} from 'sequelize-typescript';
import { checkInvariants, invariant } from 'proviso';
import { testAccounts } from './sequelize-suite.js';
import { sqlite } from './sqlite.js';

@Table({ timestamps: false })
@invariant({ 'is never overdrawn': (account) => account.balance >= 0 }, { lazy: true })
class Account extends Model {
  @Column(DataType.INTEGER) declare balance: number;

  @AfterFind
  @BeforeSave
  @BeforeBulkCreate
  static check(found: unknown): void {
    for (const one of [found].flat()) if (one instanceof Account) checkInvariants(one);
  }
}

testAccounts(new Sequelize({ ...sqlite, models: [Account] }), Account);
