import { contract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';

async function amountsFor(first: number, second: number) {
  const amounts: number[] = [];
  class Quota {
    limit = first;
    used = second;
    @contract({ requires: z.int() })
    use(amount: number) {
      amounts.push(amount);
    }
  }
  await checkContracts(Quota, { seed: 1, runs: 12, maxCalls: 20 });
  return amounts;
}

test("arguments include the sum and the difference of the object's fields", async () => {
  expect(await amountsFor(70_123, 20_456)).toEqual(expect.arrayContaining([90_579, 49_667]));
});

test('a sum that is too large to keep its units is not passed', async () => {
  const amounts = await amountsFor(2 ** 43 - 70_123, 2 ** 43 - 20_456);
  expect(amounts).toContain(49_667);
  expect(amounts.filter((amount) => amount > 2 ** 43)).toEqual([]);
});
