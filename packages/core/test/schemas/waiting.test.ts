import { configure, contract, invariant, withContract } from 'proviso';
import { z } from 'zod';
import { rejectionOf, violationOf } from '../contract/caught';

const Even = z.object({ count: z.number().refine((count) => count % 2 === 0) });

test('a schema with a sync refinement is a sync assertion', () => {
  @invariant(Even)
  class Pairs {
    count = 0;
  }
  class Shoes {
    count = 0;
    @contract({ invariants: Even })
    add(count: number) {
      return (this.count += count);
    }
  }
  configure({ mode: 'report' });
  expect(new Shoes().add(2)).toBe(2);
  configure({ mode: 'enforce' });
  expect(violationOf(() => new Shoes().add(1)).type).toBe('invariant');
  expect(violationOf(() => (new Pairs().count = 1)).type).toBe('invariant');
});

test('a schema that looks plain, and yet has to wait, never passes for that', async () => {
  const Name = z.string();
  jest.spyOn(Name, 'safeParse').mockImplementation(() => {
    throw new Error('Encountered Promise during synchronous parse. Use .parseAsync() instead.');
  });
  const greet = withContract(async (name: string) => name, { requires: Name });
  expect((await rejectionOf(greet(1 as never))).type).toBe('precondition');
});

test('a schema that cannot be looked into at first is awaited', async () => {
  let reads = 0;
  const Name = z.string().refine(async (name) => name !== '');
  const User = z.object({
    get name() {
      if (reads++ === 0) throw new ReferenceError('Name is not defined yet');
      return Name;
    },
  });
  const greet = withContract(async (user: { name: string }) => user.name, { requires: User });
  expect(await greet({ name: 'Ada' })).toBe('Ada');
});

test('a result is refused in every mode, also where old has not run', () => {
  const half = withContract((n: number) => n / 2, { old: ({ input }) => input, ensures: z.int() });
  configure({ mode: 'off' });
  expect(violationOf(() => half(1)).code).toBe('OUTPUT_VALIDATION_FAILED');
});

test('an async method waits for a schema among its invariants', async () => {
  class Shoes {
    count = 0;
    @contract({ invariants: z.object({ count: z.number().refine(async (count) => count % 2 === 0) }) })
    async add(count: number) {
      return (this.count += count);
    }
  }
  expect(await new Shoes().add(2)).toBe(2);
  expect((await rejectionOf(new Shoes().add(1))).type).toBe('invariant');
});
