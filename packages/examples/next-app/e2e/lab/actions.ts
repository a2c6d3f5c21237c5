'use server';

import { notFound, redirect } from 'next/navigation';
import { contract, withContract } from 'proviso';
import { auth, validates } from 'proviso/conditions';
import { createServerAction, readForm } from 'proviso/next';
import { z } from 'zod';
import '@/lib/session';

const Survey = z.object({
  comment: z.string().optional(),
  story: z.string(),
  age: z.number().optional(),
  price: z.number(),
  day: z.date(),
  moment: z.date(),
  agreed: z.boolean(),
  declined: z.boolean(),
  none: z.array(z.string()),
  one: z.array(z.number()),
  many: z.array(z.string()),
  avatar: z.file().optional(),
  attachments: z.array(z.file()),
  receipt: z.file().transform((file) => file.name),
  lines: z.array(z.object({ quantity: z.int() })),
});

class Lab {
  @contract({ ensures: { 'the books balance': ({ result }) => result.balance === 0 } })
  async closeBooks(): Promise<{ balance: number }> {
    return { balance: -987654321 };
  }

  @contract({ requires: auth(), throws: [RangeError] })
  async vanish(): Promise<void> {
    notFound();
  }

  @contract({ requires: () => redirect('/profile') })
  async detour(): Promise<void> {}

  @contract({ requires: [auth(), validates(z.number().positive('Must be positive'), z.number())] })
  async multiply(a: number, b: number): Promise<number> {
    return a * b;
  }
}

const lab = new Lab();
const echo = withContract(async (answers: z.infer<typeof Survey>) => JSON.stringify(answers), {
  name: 'echo',
  requires: Survey.strict(),
});

export const closeBooks = createServerAction(async () => lab.closeBooks());
export const vanish = createServerAction(async () => lab.vanish());
export const detour = createServerAction(async () => lab.detour());
export const multiply = createServerAction(async (a: number, b: number) => lab.multiply(a, b));
export const multiplyField = createServerAction(async (a: number, _previous: unknown, form: FormData) =>
  lab.multiply(a, Number(form.get('factor'))),
);
export const survey = createServerAction(async (_previous: unknown, form: FormData) => echo(readForm(form, Survey)));
