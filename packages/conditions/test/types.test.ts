import { expectTypeOf } from 'expect-type';
import { contract, withContract } from 'proviso';
import {
  auditLog,
  auth,
  businessRule,
  getAuthContext,
  owns,
  rateLimit,
  returns,
  setResourceProvider,
  validates,
  withAuthContext,
  type AuthContext,
} from 'proviso/conditions';
import { z } from 'zod';

const Update = z.object({ documentId: z.string(), words: z.number() });
type Update = z.infer<typeof Update>;

test('callbacks are typed from the method', () => {
  class Documents {
    readonly owner = 'ann';

    @contract({
      requires: [
        auth('user'),
        validates(Update),
        owns('documentId', {
          load: (id, { self }) => {
            expectTypeOf(id).toEqualTypeOf<string>();
            return { userId: self.owner };
          },
        }),
        rateLimit('update', 5, 1000, { key: ({ self, input }) => `${self.owner}/${input.documentId}` }),
        businessRule('short', (input, context) => {
          expectTypeOf(input).toEqualTypeOf<Update>();
          expectTypeOf(context).toEqualTypeOf<AuthContext>();
          return input.words < 100;
        }),
        businessRule(async (input) => input.words > 0),
      ],
      ensures: [returns(Update), auditLog('update')],
    })
    async update(input: Update) {
      return input;
    }
  }
  expectTypeOf(new Documents().update).returns.resolves.toEqualTypeOf<Update>();
});

test('owns compiles only where the input has such a field, and it can be an id', () => {
  const shared = owns('documentId');
  withContract((_input: Update) => {}, { requires: [shared, owns('words')] });
  withContract((_input: { documentId?: string | null }) => {}, { requires: owns('documentId') });
  const loading = owns('documentId', { load: (_id: string) => null });
  withContract((_input: Update) => {}, { requires: loading });
  // @ts-expect-error a shared guard's loader takes another kind of id
  withContract((_input: { documentId: number }) => {}, { requires: loading });
  class Repository<Row extends { id: string }> {
    @contract({ requires: owns('id') })
    save(_row: Row) {}
  }
  expectTypeOf(new Repository().save).returns.toBeVoid();
  withContract((_input: { id: number }) => {}, { requires: owns('id', { load: (id) => ({ userId: id.toFixed() }) }) });

  // @ts-expect-error misspelt
  withContract((_input: Update) => {}, { requires: owns('documentID') });
  // @ts-expect-error misspelt, in a list
  withContract((_input: Update) => {}, { requires: [auth(), owns('id')] });
  // @ts-expect-error no such field
  withContract((_input: { id: string }) => {}, { requires: shared });
  // @ts-expect-error no such field among optional ones
  withContract((_input: { id?: string }) => {}, { requires: owns('documentId') });
  // @ts-expect-error no fields
  withContract((_input: object) => {}, { requires: owns('documentId') });
  // @ts-expect-error not an object
  withContract((_input: string) => {}, { requires: owns('length') });
  // @ts-expect-error no input
  withContract(() => {}, { requires: owns('documentId') });
  // @ts-expect-error not an id
  withContract((_input: { ids: string[] }) => {}, { requires: owns('ids') });
  // @ts-expect-error the loader takes another kind of id
  withContract((_input: Update) => {}, { requires: owns('documentId', { load: (_id: number) => null }) });

  class Documents {
    // @ts-expect-error misspelt, on a method
    @contract({ requires: [auth(), owns('documentID')] })
    update(_input: Update) {}
  }
  expectTypeOf(new Documents().update).parameter(0).toEqualTypeOf<Update>();
});

test('a misspelt field of owns is compared with the valid names', () => {
  type Wanted = Parameters<typeof owns<'documentID', Update>>[0];
  expectTypeOf<`${Wanted}`>().toEqualTypeOf<'documentId' | 'words'>();
});

test('rules and keys must fit the input', () => {
  // @ts-expect-error a rule for another input
  withContract((_input: Update) => {}, { requires: businessRule((amount: number) => amount > 0) });
  // @ts-expect-error not a verdict
  withContract((_input: Update) => {}, { requires: businessRule((input) => input.words) });
  // @ts-expect-error an object is no key
  withContract((_input: Update) => {}, { requires: rateLimit('x', 1, 1, { key: ({ input }) => input }) });
  expectTypeOf(withAuthContext(null, () => 1)).toEqualTypeOf<number>();
  expectTypeOf(getAuthContext).returns.resolves.toEqualTypeOf<AuthContext>();
});

test('a resource provider takes string ids unless it says otherwise', () => {
  setResourceProvider((id) => (expectTypeOf(id).toEqualTypeOf<string>(), null))();
  setResourceProvider(async (id: number) => ({ id, userId: 1, title: 'more fields are fine' }))();
});
