import type { PGlite } from '@electric-sql/pglite';
import { fulfills } from 'proviso';
import type { Note, User } from '../lib/schemas';
import { storeContract, type Contents, type Store } from './store';

export const TABLES = `
  create table users (
    position serial, id text primary key, email text not null unique, name text not null, bio text,
    address jsonb not null, "wordGoal" bigint, newsletter boolean not null,
    salt text not null, "passwordHash" text not null
  );
  create table notes (
    position serial, id text primary key, "userId" text not null references users,
    title text not null, text text, tags text[] not null, due timestamptz
  );`;

@fulfills(storeContract)
export class PostgresStore implements Store {
  readonly #db: PGlite;

  constructor(db: PGlite) {
    this.#db = db;
  }

  async findUser(id: string): Promise<User | undefined> {
    return (await this.#select<User>('users where id = $1', id))[0];
  }

  async findUserByEmail(email: string): Promise<User | undefined> {
    return (await this.#select<User>('users where email = $1', email))[0];
  }

  async saveUser({ id, email, name, bio, address, wordGoal, newsletter, salt, passwordHash }: User): Promise<void> {
    await this.#db.query(
      `insert into users values (default, $1, $2, $3, $4, $5, $6, $7, $8, $9) on conflict (id) do update
       set (email, name, bio, address, "wordGoal", newsletter, salt, "passwordHash") = ($2, $3, $4, $5, $6, $7, $8, $9)`,
      [id, email, name, bio, address, wordGoal, newsletter, salt, passwordHash],
    );
  }

  async findNote(id: string): Promise<Note | undefined> {
    return (await this.#select<Note>('notes where id = $1', id))[0];
  }

  async notesOf(userId: string): Promise<Note[]> {
    return this.#select('notes where "userId" = $1', userId);
  }

  async saveNote({ id, userId, title, text, tags, due }: Note): Promise<void> {
    await this.#db.query(
      `insert into notes values (default, $1, $2, $3, $4, $5, $6) on conflict (id) do update
       set ("userId", title, text, tags, due) = ($2, $3, $4, $5, $6)`,
      [id, userId, title, text, tags, due],
    );
  }

  async removeNote(id: string): Promise<void> {
    await this.#db.query('delete from notes where id = $1', [id]);
  }

  async contents(): Promise<Contents> {
    return { users: await this.#select('users'), notes: await this.#select('notes') };
  }

  /** A column that is null becomes a field that is left out. */
  async #select<Row>(source: string, ...values: string[]): Promise<Row[]> {
    const { rows } = await this.#db.query<object>(`select * from ${source} order by position`, values);
    const isField = ([column, value]: [string, unknown]) => column !== 'position' && value !== null;
    return rows.map((row) => Object.fromEntries(Object.entries(row).filter(isField)) as Row);
  }
}
