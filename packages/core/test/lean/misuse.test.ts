import { misuseOf } from '../contract/caught';
import { decorated } from '../invariant/fixtures/decorated';
import { thrownBy } from '../invariant/fixtures/failures';
import * as node from 'proviso';
import { browserBundle } from './hosts';

type Library = typeof node;

const development = browserBundle('development');
const production = browserBundle('production');
const unreplaced = browserBundle(undefined);

const declaring =
  (options: object) =>
  ({ withContract }: Library) =>
    withContract(() => {}, options as never);

const mistakes = Object.entries<(library: Library) => unknown>({
  'a misspelt option': declaring({ require: () => true }),
  'a predicate that compares the call record': declaring({ requires: (id: unknown) => id !== null }),
  'a guard that compares the call record': (library) =>
    declaring({ requires: library.guard((id: unknown) => id !== null) })(library),
  'a comparison with a missing old': declaring({ ensures: ({ result, old }: never) => result !== old }),
  'a result that is no schema': ({ returns }) => returns(1 as never),
  'an argument that is no schema': ({ validates }) => validates(1 as never),
  'a class as a condition': declaring({ requires: class Money {} }),
  'a guard factory that is not called': (library) => declaring({ requires: library.validates })(library),
  'an async constructor': ({ contract }) => decorated(contract({ async: true } as never), class Till {}),
  'an unknown watch': ({ invariant }) => decorated(invariant([], { watch: 'all' } as never), class Till {}),
  'an exception that is no method': ({ invariant }) =>
    new (decorated(invariant([], { except: ['open'] } as never), class Till {}))(),
  'a rollback of private fields': ({ invariant }) =>
    decorated(
      invariant([], { rollback: true }),
      class Till {
        #float = 0;
        read() {
          return this.#float;
        }
      },
    ),
});

describe.each(mistakes)('%s', (_, declare) => {
  it.each(Object.entries({ development, production, unreplaced }))(
    'is refused by a bundle for browsers in the same words as on Node: %s',
    (_, library) => {
      const { name, message } = thrownBy(() => declare(library));
      expect([name, message]).toEqual(['ContractUsageError', misuseOf(() => declare(node))]);
    },
  );
});
