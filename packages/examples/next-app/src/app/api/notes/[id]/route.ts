import { withContractRoute } from 'proviso/next';
import { notes } from '@/lib/notes';

export const GET = withContractRoute(async (_request, { params }: { params: Promise<{ id: string }> }) =>
  Response.json(await notes.get(await params)),
);
