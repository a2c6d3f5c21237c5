import { TAGS, type Note } from '@/lib/schemas';
import { Checkboxes, Field } from './fields';

export function NoteFields({ note }: { note?: Note }) {
  return (
    <>
      <Field name="title" label="Title" defaultValue={note?.title} />
      <Field name="text" label="Text" multiline defaultValue={note?.text} />
      <Field name="due" label="Due" type="date" defaultValue={note?.due?.toISOString().slice(0, 10)} />
      <Checkboxes name="tags" label="Tags" values={TAGS} ticked={note?.tags} />
    </>
  );
}
