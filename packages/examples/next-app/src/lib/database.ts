import { randomBytes, scryptSync } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';
import { PostgresStore, TABLES } from '../store/postgres-store';
import type { Store } from '../store/store';
import type { User } from './schemas';

function sampleUser(id: string, name: string, city: string): User {
  const salt = randomBytes(16).toString('hex');
  const passwordHash = scryptSync('proviso', salt, 32).toString('hex');
  return { id, name, email: `${id}@example.com`, address: { city }, newsletter: true, salt, passwordHash };
}

async function start(): Promise<PGlite> {
  const db = new PGlite();
  await db.exec(TABLES);
  const store = new PostgresStore(db);
  await store.saveUser(sampleUser('alice', 'Alice', 'Lisbon'));
  await store.saveUser(sampleUser('bob', 'Bob', 'Oslo'));
  await store.saveNote({
    id: 'groceries',
    userId: 'alice',
    title: 'Groceries',
    text: 'Lemons, rice, olive oil',
    tags: ['home'],
  });
  await store.saveNote({ id: 'diary', userId: 'bob', title: 'Diary', text: 'For my eyes only', tags: [] });
  return db;
}

// Next.js loads a module more than once, and again after each edit, so the database lives on globalThis.
const shared = globalThis as { database?: Promise<PGlite> };

/** Postgres starts on first use, so the workers of `next build`, which only import this file, start none. */
export async function openStore(): Promise<Store> {
  return new PostgresStore(await (shared.database ??= start()));
}
