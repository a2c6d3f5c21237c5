import { fulfills } from 'proviso';
import type { Note, User } from '../src/lib/schemas';
import { storeContract, type Contents, type Store } from '../src/store/store';

/** A fake for tests. It copies what goes in and out, as a database does. */
@fulfills(storeContract)
export class MemoryStore implements Store {
  readonly #users = new Map<string, User>();
  readonly #notes = new Map<string, Note>();

  async findUser(id: string): Promise<User | undefined> {
    return structuredClone(this.#users.get(id));
  }

  async findUserByEmail(email: string): Promise<User | undefined> {
    return structuredClone([...this.#users.values()].find((user) => user.email === email));
  }

  async saveUser(user: User): Promise<void> {
    this.#users.set(user.id, structuredClone(user));
  }

  async findNote(id: string): Promise<Note | undefined> {
    return structuredClone(this.#notes.get(id));
  }

  async notesOf(userId: string): Promise<Note[]> {
    return structuredClone([...this.#notes.values()].filter((note) => note.userId === userId));
  }

  async saveNote(note: Note): Promise<void> {
    this.#notes.set(note.id, structuredClone(note));
  }

  async removeNote(id: string): Promise<void> {
    this.#notes.delete(id);
  }

  async contents(): Promise<Contents> {
    return structuredClone({ users: [...this.#users.values()], notes: [...this.#notes.values()] });
  }
}
