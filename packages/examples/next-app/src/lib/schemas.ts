import { z } from 'zod';

export const TAGS = ['work', 'home', 'ideas'] as const;

// Postgres cannot store a NUL, or half of a surrogate pair.
const Text = z.string().refine((text) => !text.includes('\0') && text.isWellFormed(), 'Use ordinary characters');

export const Id = Text.max(100);

export const Credentials = z.object({
  email: z.email('Enter your e-mail address').toLowerCase(),
  password: z.string().min(1, 'Enter your password').max(200),
});
export type Credentials = z.infer<typeof Credentials>;

export const ProfileChanges = z.object({
  name: Text.trim().min(1, 'Enter your name').max(60, 'Use at most 60 characters'),
  bio: Text.max(280, 'Use at most 280 characters').optional(),
  address: z.object({ city: Text.trim().min(1, 'Enter your city').max(60, 'Use at most 60 characters') }),
  wordGoal: z.int('Enter a whole number').min(1, 'Aim for at least one word').optional(),
  newsletter: z.boolean(),
});
export type ProfileChanges = z.infer<typeof ProfileChanges>;

export const Profile = ProfileChanges.extend({ id: Id, email: z.email() });
export type Profile = z.infer<typeof Profile>;

export const User = Profile.extend({ salt: Text, passwordHash: Text });
export type User = z.infer<typeof User>;

export const PublicProfile = Profile.pick({ id: true, name: true, bio: true });
export type PublicProfile = z.infer<typeof PublicProfile>;

export const NoteId = z.object({ id: Id });
export type NoteId = z.infer<typeof NoteId>;

export const NewNote = z.object({
  title: Text.trim().min(1, 'Give the note a title').max(80, 'Use at most 80 characters'),
  text: Text.max(5000, 'Use at most 5000 characters').optional(),
  tags: z.array(z.enum(TAGS)).max(2, 'Choose at most two tags'),
  due: z
    .date()
    .min(new Date('1970-01-01'), 'Choose a later date')
    .max(new Date('9999-12-31'), 'Choose an earlier date')
    .optional(),
});
export type NewNote = z.infer<typeof NewNote>;

export const NoteChanges = NewNote.extend(NoteId.shape);
export type NoteChanges = z.infer<typeof NoteChanges>;

export const Note = NoteChanges.extend({ userId: Id });
export type Note = z.infer<typeof Note>;
