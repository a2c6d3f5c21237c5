import Link from 'next/link';
import { Form } from '@/components/form';
import { NoteFields } from '@/components/note-fields';
import { Refusal } from '@/components/refusal';
import { load } from '@/lib/load';
import { notes } from '@/lib/notes';
import { addNote } from '../actions';

export default async function NotesPage() {
  const result = await load(() => notes.list());
  if (!result.success) return <Refusal error={result.error} />;
  return (
    <>
      <h1>Your notes</h1>
      {result.data.length === 0 && <p>You have no notes yet.</p>}
      <ul className="notes">
        {result.data.map(({ id, title, tags, due }) => (
          <li key={id}>
            <Link href={`/notes/${id}`}>{title}</Link>
            <small>{[...tags, due?.toISOString().slice(0, 10)].filter(Boolean).join(' · ')}</small>
          </li>
        ))}
      </ul>
      <h2>New note</h2>
      <Form action={addNote} button="Add note">
        <NoteFields />
      </Form>
      <p className="hint">
        Try to open both <Link href="/notes/groceries">Alice’s note</Link> and <Link href="/notes/diary">Bob’s</Link>,
        or to save six times in a minute.
      </p>
    </>
  );
}
