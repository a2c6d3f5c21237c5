import { notFound, redirect } from 'next/navigation';
import { contract } from 'proviso';
import { auditLog, auth, owns, rateLimit, setResourceProvider, validates } from 'proviso/conditions';
import { openStore } from './database';
import { NewNote, NoteChanges, NoteId, type Note } from './schemas';
import { currentUserId } from './session';

const findNote = async (id: string) => (await openStore()).findNote(id);

setResourceProvider(findNote);

class Notes {
  @contract({ requires: auth() })
  async list(): Promise<Note[]> {
    const store = await openStore();
    return store.notesOf(await currentUserId());
  }

  @contract({ requires: [auth(), validates(NoteId), owns('id')] })
  async get({ id }: NoteId): Promise<Note> {
    return (await findNote(id)) ?? notFound();
  }

  @contract({ requires: [auth(), validates(NewNote), rateLimit('save-note', 5)], ensures: auditLog('note_add') })
  async add(input: NewNote): Promise<void> {
    const id = crypto.randomUUID();
    const store = await openStore();
    await store.saveNote({ ...input, id, userId: await currentUserId() });
    redirect(`/notes/${id}`);
  }

  @contract({
    requires: [auth(), validates(NoteChanges), owns('id'), rateLimit('save-note', 5)],
    old: async ({ input }) => (await findNote(input.id))?.userId,
    ensures: [{ 'the owner stays the same': ({ result, old }) => result.userId === old }, auditLog('note_update')],
  })
  async update(changes: NoteChanges): Promise<Note> {
    const { userId } = (await findNote(changes.id)) ?? notFound();
    const note = { ...changes, userId };
    const store = await openStore();
    await store.saveNote(note);
    return note;
  }

  @contract({
    requires: [auth(), validates(NoteId), owns('id')],
    ensures: [{ 'the note is gone': async ({ input }) => !(await findNote(input.id)) }, auditLog('note_remove')],
  })
  async remove({ id }: NoteId): Promise<void> {
    const store = await openStore();
    await store.removeNote(id);
  }
}

export const notes = new Notes();
