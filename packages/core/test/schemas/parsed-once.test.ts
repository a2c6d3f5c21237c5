import { validates, withContract } from 'proviso';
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

test('a default is made once a call, also when a later argument is refused', () => {
  let made = 0;
  const Id = z.number().default(() => ++made);
  const lone = withContract((id?: number) => id, { requires: Id });
  expect([lone(), lone(), lone()]).toEqual([1, 2, 3]);

  const pair = withContract((id: number | undefined, _: number) => id, { requires: validates(Id, z.number().min(0)) });
  expect(() => pair(undefined, -1)).toThrow('Argument 2 is invalid');
  expect(pair(undefined, 1)).toBe(5);
});
