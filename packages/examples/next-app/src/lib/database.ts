import { randomBytes, scryptSync } from 'node:crypto';
import type { Note, Profile } from './schemas';

export interface User extends Profile {
  salt: Buffer;
  passwordHash: Buffer;
}

interface Database {
  users: Map<string, User>;
  notes: Map<string, Note>;
}

function sampleUser(id: string, name: string, city: string): [string, User] {
  const salt = randomBytes(16);
  const passwordHash = scryptSync('proviso', salt, 32);
  return [id, { id, name, email: `${id}@example.com`, address: { city }, newsletter: true, salt, passwordHash }];
}

function seed(): Database {
  const notes: Note[] = [
    { id: 'groceries', userId: 'alice', title: 'Groceries', text: 'Lemons, rice, olive oil', tags: ['home'] },
    { id: 'diary', userId: 'bob', title: 'Diary', text: 'For my eyes only', tags: [] },
  ];
  return {
    users: new Map([sampleUser('alice', 'Alice', 'Lisbon'), sampleUser('bob', 'Bob', 'Oslo')]),
    notes: new Map(notes.map((note) => [note.id, note])),
  };
}

// Stands in for a real database. Next.js loads a module more than once, so the data lives on globalThis.
export const database = ((globalThis as { database?: Database }).database ??= seed());
