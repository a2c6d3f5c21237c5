import { isDeepStrictEqual } from 'node:util';
import { defineContract } from 'proviso';
import type { Note, User } from '../src/lib/schemas';
import { storeContract, type Contents, type Store } from '../src/store/store';

interface Call<Input> {
  readonly self: Store;
  readonly input: Input;
  readonly result: unknown;
  readonly old: Contents;
}

// By way of JSON, so that a field that is undefined equals one that is left out.
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify([value]));
const same = (one: unknown, other: unknown) => isDeepStrictEqual(plain(one), plain(other));

const saved = <Item extends { id: string }>(items: Item[], item: Item): Item[] =>
  items.some(({ id }) => id === item.id) ? items.map((each) => (each.id === item.id ? item : each)) : [...items, item];

const old = ({ self }: { self: Store }) => self.contents();

const reads = (answer: (contents: Contents, key: string) => unknown) => ({
  'answers with what is stored': ({ old, input, result }: Call<string>) => same(result, answer(old, input)),
  'changes nothing': async ({ self, old }: Call<string>) => same(await self.contents(), old),
});

const writes = <Input>(change: (contents: Contents, input: Input) => Partial<Contents>) => ({
  'makes this change and no other': async ({ self, old, input }: Call<Input>) =>
    same(await self.contents(), { ...old, ...change(old, input) }),
});

/**
 * Leaves each call one possible result and one possible effect, so two stores that keep it answer alike.
 * It is for tests: it reads the whole store, and would take another request's write for a bug.
 */
export const exactContract = defineContract<Store>('ExactStore', storeContract)
  .method('findUser', { old, ensures: reads(({ users }, id) => users.find((user) => user.id === id)) })
  .method('findUserByEmail', { old, ensures: reads(({ users }, email) => users.find((user) => user.email === email)) })
  .method('saveUser', { old, ensures: writes<User>(({ users }, user) => ({ users: saved(users, user) })) })
  .method('findNote', { old, ensures: reads(({ notes }, id) => notes.find((note) => note.id === id)) })
  .method('notesOf', { old, ensures: reads(({ notes }, userId) => notes.filter((note) => note.userId === userId)) })
  .method('saveNote', { old, ensures: writes<Note>(({ notes }, note) => ({ notes: saved(notes, note) })) })
  .method('removeNote', {
    old,
    ensures: writes<string>(({ notes }, id) => ({ notes: notes.filter((note) => note.id !== id) })),
  });
