import { withContract } from 'proviso';
import { z } from 'zod';

test('a refused input is parsed once, and its refusal is not kept for a later call', () => {
  const order = withContract((input: { quantity: number }) => input.quantity, {
    requires: z.object({ quantity: z.number().positive() }),
  });
  const values = [-1, 5];
  const input = {
    get quantity() {
      return values[0]!;
    },
  };
  const schema = z.object({ quantity: z.number().positive() });
  const parse = jest.spyOn(schema, 'safeParse');
  const spied = withContract((_: { quantity: number }) => 0, { requires: schema });
  expect(() => spied(input)).toThrow('The input is invalid');
  expect(parse).toHaveBeenCalledTimes(1);

  expect(() => order(input)).toThrow('The input is invalid');
  values.shift();
  expect(order(input)).toBe(5);
});
