import { z } from 'zod';

export const TAGS = ['work', 'home', 'ideas'] as const;

export const Credentials = z.object({
  email: z.email('Enter your e-mail address').toLowerCase(),
  password: z.string().min(1, 'Enter your password').max(200),
});
export type Credentials = z.infer<typeof Credentials>;

export const ProfileChanges = z.object({
  name: z.string().trim().min(1, 'Enter your name').max(60, 'Use at most 60 characters'),
  bio: z.string().max(280, 'Use at most 280 characters').optional(),
  address: z.object({ city: z.string().trim().min(1, 'Enter your city').max(60, 'Use at most 60 characters') }),
  wordGoal: z.int('Enter a whole number').min(1, 'Aim for at least one word').optional(),
  newsletter: z.boolean(),
});
export type ProfileChanges = z.infer<typeof ProfileChanges>;

export const Profile = ProfileChanges.extend({ id: z.string(), email: z.email() });
export type Profile = z.infer<typeof Profile>;

export const PublicProfile = Profile.pick({ id: true, name: true, bio: true });
export type PublicProfile = z.infer<typeof PublicProfile>;

export const NoteId = z.object({ id: z.string() });
export type NoteId = z.infer<typeof NoteId>;

export const NewNote = z.object({
  title: z.string().trim().min(1, 'Give the note a title').max(80, 'Use at most 80 characters'),
  text: z.string().max(5000, 'Use at most 5000 characters').optional(),
  tags: z.array(z.enum(TAGS)).max(2, 'Choose at most two tags'),
  due: z.date().optional(),
});
export type NewNote = z.infer<typeof NewNote>;

export const NoteChanges = NewNote.extend(NoteId.shape);
export type NoteChanges = z.infer<typeof NoteChanges>;

export type Note = NoteChanges & { userId: string };
