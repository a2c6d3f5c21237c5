import { Form } from '@/components/form';
import { NoteFields } from '@/components/note-fields';
import { Refusal } from '@/components/refusal';
import { load } from '@/lib/load';
import { notes } from '@/lib/notes';
import { removeNote, updateNote } from '../../actions';

export default async function NotePage({ params }: { params: Promise<{ id: string }> }) {
  const { id } = await params;
  const result = await load(() => notes.get({ id }));
  if (!result.success) return <Refusal error={result.error} />;
  return (
    <>
      <h1>{result.data.title}</h1>
      <Form action={updateNote} button="Save">
        <input type="hidden" name="id" value={id} />
        <NoteFields note={result.data} />
      </Form>
      <form action={removeNote.bind(null, id)}>
        <button className="quiet">Delete this note</button>
      </form>
    </>
  );
}
