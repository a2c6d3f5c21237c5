import { contract } from 'proviso';
import { auditLog, auth, businessRule, getAuthContext, owns, rateLimit, returns, validates } from 'proviso/conditions';
import { z } from 'zod';

const HOUR = 3_600_000;

const Draft = z.object({ title: z.string().trim().min(1) });
const Update = Draft.extend({ documentId: z.string() });
const Share = z.object({ documentId: z.string(), withUserId: z.string() });
const Summary = z.object({ id: z.string(), title: z.string() });

type Summary = z.infer<typeof Summary>;

interface StoredDocument extends Summary {
  readonly userId: string | number;
  readonly readers: Set<string>;
}

export class Documents {
  readonly #stored = new Map<string, StoredDocument>();
  #created = 0;

  async find(id: string): Promise<StoredDocument | undefined> {
    return this.#stored.get(id);
  }

  @contract({
    requires: [auth('author'), validates(Draft)],
    ensures: [returns(Summary, { parse: true }), auditLog('document_create')],
    layer: 'action',
  })
  async create({ title }: z.infer<typeof Draft>): Promise<Summary> {
    const { user } = await getAuthContext();
    const document = { id: `doc-${++this.#created}`, title, userId: user!.id, readers: new Set<string>() };
    this.#stored.set(document.id, document);
    return document;
  }

  @contract({
    requires: [auth('author'), validates(Update), owns('documentId'), rateLimit('update', 2, HOUR)],
    ensures: [returns(Summary, { parse: true }), auditLog('document_update')],
    layer: 'action',
  })
  async update({ documentId, title }: z.infer<typeof Update>): Promise<Summary> {
    return Object.assign(this.#stored.get(documentId)!, { title });
  }

  @contract({
    requires: [
      auth(),
      validates(Share),
      owns('documentId'),
      businessRule('You cannot share a document with yourself', (input, { user }) => input.withUserId !== user?.id),
    ],
    ensures: auditLog('document_share'),
    layer: 'action',
  })
  async share({ documentId, withUserId }: z.infer<typeof Share>): Promise<void> {
    this.#stored.get(documentId)!.readers.add(withUserId);
  }

  @contract({
    requires: owns('documentId', { exceptRole: 'admin' }),
    ensures: auditLog('document_remove'),
    layer: 'action',
  })
  async remove({ documentId }: { documentId: string }): Promise<boolean> {
    return this.#stored.delete(documentId);
  }
}
