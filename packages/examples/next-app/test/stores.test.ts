import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { fulfills } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { Note, User } from '../src/lib/schemas';
import { PostgresStore, TABLES } from '../src/store/postgres-store';
import { exactContract } from './exact-contract';
import { MemoryStore } from './memory-store';

const exact = fulfills(exactContract);

// With few keys, calls often meet what earlier ones have saved.
const id = z.enum(['a', 'b', 'A']);
const userId = z.enum(['a', 'A']);
const email = z.enum(['a@example.com', 'b@example.com', 'A@example.com']);
const options = {
  seed: 1,
  runs: 50,
  maxCalls: 100,
  args: {
    findUser: [userId],
    findUserByEmail: [email],
    saveUser: [User.extend({ id: userId, email })],
    findNote: [id],
    notesOf: [userId],
    saveNote: [Note.extend({ id, userId })],
    removeNote: [id],
  },
} as const;

const db = new PGlite();
before(() => db.exec(TABLES));
after(() => db.close());

function checkOnPostgres(Store: typeof PostgresStore): Promise<void> {
  const Checked = exact(Store);
  const create = async () => {
    await db.exec('truncate users, notes');
    return new Checked(db);
  };
  return checkContracts(Checked, { ...options, create });
}

test('the fake keeps the contract', () => checkContracts(exact(MemoryStore), options));

test('the database keeps the contract', () => checkOnPostgres(PostgresStore));

test('a fake that moves an edited note to the end is found out', async () => {
  class Reordering extends MemoryStore {
    override async saveNote(note: Note): Promise<void> {
      await this.removeNote(note.id);
      await super.saveNote(note);
    }
  }
  await assert.rejects(checkContracts(exact(Reordering), options), /saveNote.*makes this change and no other/);
});

test('a fake that lists the newest note first is found out', async () => {
  class NewestFirst extends MemoryStore {
    override async notesOf(owner: string): Promise<Note[]> {
      return (await super.notesOf(owner)).reverse();
    }
  }
  await assert.rejects(checkContracts(exact(NewestFirst), options), /notesOf.*answers with what is stored/);
});

test('a fake that ignores the case of an address is found out', async () => {
  class IgnoringCase extends MemoryStore {
    override async findUserByEmail(address: string): Promise<User | undefined> {
      return super.findUserByEmail(address.toLowerCase());
    }
  }
  await assert.rejects(checkContracts(exact(IgnoringCase), options), /findUserByEmail.*answers with what is stored/);
});

test('a database column that drops the time of day is found out', async (context) => {
  await db.exec('alter table notes alter due type date');
  context.after(() => db.exec('alter table notes alter due type timestamptz'));
  await assert.rejects(checkOnPostgres(PostgresStore), /saveNote.*makes this change and no other/);
});
