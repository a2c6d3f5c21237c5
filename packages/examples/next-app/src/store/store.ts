import { defineContract } from 'proviso';
import { returns } from 'proviso/conditions';
import { z } from 'zod';
import { Id, Note, User } from '../lib/schemas';

export interface Contents {
  users: User[];
  notes: Note[];
}

/** To save is to add or to replace. Lists are in the order in which their items were added. */
export interface Store {
  findUser(id: string): Promise<User | undefined>;
  findUserByEmail(email: string): Promise<User | undefined>;
  saveUser(user: User): Promise<void>;
  findNote(id: string): Promise<Note | undefined>;
  notesOf(userId: string): Promise<Note[]>;
  saveNote(note: Note): Promise<void>;
  removeNote(id: string): Promise<void>;
  contents(): Promise<Contents>;
}

/** What holds even while other requests write, and is cheap enough to check in production. */
export const storeContract = defineContract<Store>('Store')
  .method('findUser', { requires: Id, ensures: returns(User.optional()) })
  .method('findUserByEmail', { requires: z.email(), ensures: returns(User.optional()) })
  .method('saveUser', {
    requires: [
      User,
      {
        'nobody else has the address': async ({ self, input }) =>
          [undefined, input.id].includes((await self.findUserByEmail(input.email))?.id),
      },
    ],
  })
  .method('findNote', { requires: Id, ensures: returns(Note.optional()) })
  .method('notesOf', {
    requires: Id,
    ensures: [
      returns(z.array(Note)),
      { 'all belong to the user': ({ input, result }) => result.every((note) => note.userId === input) },
    ],
  })
  .method('saveNote', {
    requires: [Note, { 'the owner exists': async ({ self, input }) => !!(await self.findUser(input.userId)) }],
  })
  .method('removeNote', { requires: Id });
