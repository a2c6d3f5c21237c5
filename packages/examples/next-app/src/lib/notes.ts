import { notFound, redirect } from 'next/navigation';
import { contract } from 'proviso';
import { auditLog, auth, owns, rateLimit, setResourceProvider, validates } from 'proviso/conditions';
import { database } from './database';
import { NewNote, NoteChanges, NoteId, type Note } from './schemas';
import { currentUserId } from './session';

setResourceProvider((id) => database.notes.get(id));

class Notes {
  @contract({ requires: auth() })
  async list(): Promise<Note[]> {
    const userId = await currentUserId();
    return [...database.notes.values()].filter((note) => note.userId === userId);
  }

  @contract({ requires: [auth(), validates(NoteId), owns('id')] })
  async get({ id }: NoteId): Promise<Note> {
    return database.notes.get(id) ?? notFound();
  }

  @contract({ requires: [auth(), validates(NewNote), rateLimit('save-note', 5)], ensures: auditLog('note_add') })
  async add(input: NewNote): Promise<void> {
    const id = crypto.randomUUID();
    database.notes.set(id, { ...input, id, userId: await currentUserId() });
    redirect(`/notes/${id}`);
  }

  @contract({
    requires: [auth(), validates(NoteChanges), owns('id'), rateLimit('save-note', 5)],
    old: ({ input }) => database.notes.get(input.id)?.userId,
    ensures: [{ 'the owner stays the same': ({ result, old }) => result.userId === old }, auditLog('note_update')],
  })
  async update(changes: NoteChanges): Promise<Note> {
    const { userId } = database.notes.get(changes.id) ?? notFound();
    const note = { ...changes, userId };
    database.notes.set(note.id, note);
    return note;
  }

  @contract({
    requires: [auth(), validates(NoteId), owns('id')],
    ensures: [{ 'the note is gone': ({ input }) => !database.notes.has(input.id) }, auditLog('note_remove')],
  })
  async remove({ id }: NoteId): Promise<void> {
    database.notes.delete(id);
  }
}

export const notes = new Notes();
