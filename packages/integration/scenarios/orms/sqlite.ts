// The part of the `sqlite3` driver that Sequelize uses, on sql.js, which needs no native build.
import { createRequire } from 'node:module';

type Done = (this: unknown, error: unknown, rows?: object[]) => void;

const engine = await createRequire(import.meta.url)('sql.js')();

class Database {
  private readonly database = new engine.Database();

  constructor(_file: string, _mode: number, opened: Done) {
    setImmediate(opened, null);
  }

  serialize(work: () => void): void {
    work();
  }

  all(sql: string, ...rest: unknown[]): void {
    const done = rest.pop() as Done | undefined;
    const statement = this.database.prepare(sql, rest[0]);
    const rows = [];
    while (statement.step()) rows.push(statement.getAsObject());
    statement.free();
    const lastID = this.database.exec('select last_insert_rowid()')[0].values[0][0];
    done?.call({ lastID, changes: this.database.getRowsModified() }, null, rows);
  }

  run = this.all;
}

export const sqlite = { dialect: 'sqlite', dialectModule: { Database }, logging: false } as const;
