'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { createServerAction, readForm } from 'proviso/next';
import { accounts } from '@/lib/accounts';
import { notes } from '@/lib/notes';
import { Credentials, NewNote, NoteChanges, ProfileChanges } from '@/lib/schemas';
import { endSession } from '@/lib/session';

const options = { loginPath: '/login' };

// No loginPath here: a wrong password should show on the form.
export const signIn = createServerAction(async (_previous: unknown, form: FormData) =>
  accounts.signIn(readForm(form, Credentials)),
);

export const signOut = createServerAction(async () => {
  await endSession();
  redirect('/login');
});

export const updateProfile = createServerAction(async (_previous: unknown, form: FormData) => {
  await accounts.updateProfile(readForm(form, ProfileChanges));
  revalidatePath('/', 'layout');
}, options);

export const addNote = createServerAction(
  async (_previous: unknown, form: FormData) => notes.add(readForm(form, NewNote)),
  options,
);

export const updateNote = createServerAction(async (_previous: unknown, form: FormData) => {
  await notes.update(readForm(form, NoteChanges));
  revalidatePath('/notes', 'layout');
}, options);

export const removeNote = createServerAction(async (id: string) => {
  await notes.remove({ id });
  revalidatePath('/notes');
  redirect('/notes');
}, options);
