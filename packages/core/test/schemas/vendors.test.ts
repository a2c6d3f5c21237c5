import { type } from 'arktype';
import { contract, returns, validates, withContract, type Schema } from 'proviso';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
import { lines, rejectionOf, violationOf } from '../contract/caught';

type Order = { name: string; lines: { count: number }[] };
const echo = (order: Order) => order;

describe.each<[string, Schema<unknown, Order>, string]>([
  [
    'Zod 4',
    z.object({ name: z.string().trim(), lines: z.array(z.object({ count: z.number() })) }),
    'Invalid input: expected number, received string',
  ],
  [
    'zod/mini',
    mini.object({
      name: mini.string().check(mini.trim()),
      lines: mini.array(mini.object({ count: mini.number('no number') })),
    }),
    'no number',
  ],
  [
    'Zod 3',
    z3.object({ name: z3.string().trim(), lines: z3.array(z3.object({ count: z3.number() })) }),
    'Expected number, received string',
  ],
  [
    'Valibot',
    v.object({ name: v.pipe(v.string(), v.trim()), lines: v.array(v.object({ count: v.number() })) }),
    'Invalid type: Expected number but received "2"',
  ],
  [
    'ArkType',
    type({ '+': 'delete', name: 'string.trim', lines: type({ count: 'number' }).array() }),
    'must be a number',
  ],
])('%s', (_, schema, message) => {
  const good = () => ({ name: ' Ada ', lines: [{ count: 1 }], internal: true });
  const parsed = { name: 'Ada', lines: [{ count: 1 }] };
  const bad = { name: 'Ada', lines: [{ count: '2' }] } as never;
  const shown = '{ name: "Ada", lines: [{ count: "2" }] }';
  const issues = [{ path: ['lines', 0, 'count'], message }];

  describe('success', () => {
    it("gives later conditions and the body the parsed input, and leaves the caller's alone", async () => {
      const requires = [schema, ({ input }: { input: Order }) => input.name === 'Ada'];
      const order = good();
      expect(withContract(echo, { requires })(order)).toEqual(parsed);
      expect(await withContract(async (order: Order) => order, { requires })(order)).toEqual(parsed);
      expect(order).toEqual(good());
    });

    it('gives the caller the original result, or the parsed one on request', () => {
      const order = good();
      expect(withContract(echo, { ensures: schema })(order)).toBe(order);
      expect(order).toEqual(good());
      expect(withContract(echo, { ensures: returns(schema, { parse: true }) })(order)).toEqual(parsed);
    });
  });

  describe('violation', () => {
    it('refuses bad input', () => {
      const error = violationOf(() => withContract(echo, { requires: schema })(bad));
      expect(error.message).toBe(
        lines(
          'Precondition of echo failed: The input is invalid',
          'validates(schema)',
          `lines.0.count: ${message}`,
          `order = ${shown}`,
        ),
      );
      expect(error).toMatchObject({
        type: 'precondition',
        blame: 'caller',
        code: 'VALIDATION_FAILED',
        category: 'validation',
      });
      expect(error.issues).toStrictEqual(issues);
      expect([error.details, error.cause]).toEqual([{}, undefined]);
    });

    it('refuses it in an async call', async () => {
      const save = withContract(async (order: Order) => order, { requires: validates(schema) });
      expect((await rejectionOf(save(bad))).issues).toStrictEqual(issues);
    });

    it('refuses a bad result', () => {
      const error = violationOf(withContract((): Order => bad, { name: 'load', ensures: schema }));
      expect(error.message).toBe(
        lines(
          'Postcondition of load failed: The result is invalid',
          'returns(schema)',
          `lines.0.count: ${message}`,
          `result = ${shown}`,
        ),
      );
      expect(error).toMatchObject({
        blame: 'implementation',
        code: 'OUTPUT_VALIDATION_FAILED',
        category: 'system',
        issues,
      });
    });

    it('checks the object in invariants', () => {
      class Cart {
        name = ' Ada ';
        lines = [{ count: 1 }];

        @contract({ invariants: schema })
        set(count: number) {
          this.lines = [{ count }];
        }
      }
      const cart = new Cart();
      cart.set(2);
      expect(cart.name).toBe(' Ada ');
      const error = violationOf(() => cart.set('2' as never));
      expect(error.message).toBe(
        lines('Invariant of Cart.set broken after the call', 'schema', `lines.0.count: ${message}`, 'count = "2"'),
      );
      expect(error).toMatchObject({ code: 'INVARIANT_VIOLATION', category: 'system', issues });
    });
  });
});
