import { contract, withContract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';

const yes = () => true;

async function valuesOf(schema: z.ZodType<number>, runs = 300) {
  const values: number[] = [];
  const take = withContract((value: number) => void values.push(value), { name: 'take', ensures: yes });
  await checkContracts(take, { seed: 1, runs, args: [schema] });
  return values;
}

const shareOf = (values: number[], among: number[]) =>
  values.filter((value) => among.includes(value)).length / values.length;
const around = (exponents: number[]) => exponents.flatMap((n) => [2 ** n - 1, 2 ** n, 2 ** n + 1]);
const from = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

describe('numbers from a schema', () => {
  test('include the ends of the range, their neighbours and round numbers', async () => {
    const values = await valuesOf(z.int().min(-7_654_321).max(1_234_567));
    expect(values).toEqual(expect.arrayContaining([-7_654_321, -7_654_320, 1_234_566, 1_234_567, 1000]));
  });

  test.each([
    [1_234_567, 1_934_567, 1_934_567],
    [-1_934_567, -1_234_567, -1_934_567],
  ])('are often at the far end of the range %i to %i', async (min, max, end) => {
    const values = await valuesOf(z.int().min(min).max(max));
    expect(shareOf(values, [end, end - Math.sign(end)])).toBeGreaterThan(0.05);
  });

  test('are often where an integer type runs over, and at times around another power of two up to 2³³', async () => {
    const values = await valuesOf(
      z
        .int()
        .min(0)
        .max(2 ** 50 + 12_345),
    );
    expect(shareOf(values, around([15, 16, 31, 32]))).toBeGreaterThan(0.05);
    expect(shareOf(values, around(from(17, 30)))).toBeGreaterThan(0);
    expect(shareOf(values, around(from(34, 50)))).toBe(0);
  });

  test('are often tenths', async () => {
    const tenths = [0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1.1];
    expect(shareOf(await valuesOf(z.number()), tenths)).toBeGreaterThan(0.08);
  });

  test.each([
    [1.1, 5000, 1.1],
    [1.05, 5000, 1.1],
    [-5000, 0.1, 0.1],
    [-5000, 0.15, 0.1],
  ])('are as often a tenth if %d to %d holds only %d', async (min, max, tenth) => {
    expect(shareOf(await valuesOf(z.number().min(min).max(max)), [tenth])).toBeGreaterThan(0.1);
  });
});

describe("numbers from the object's fields", () => {
  async function argumentsFor(fields: object) {
    const values: number[] = [];
    class Budget {
      @contract({ requires: z.number() })
      spend(amount: number) {
        values.push(amount);
      }
    }
    await checkContracts(Budget, { seed: 1, runs: 20, create: () => Object.assign(new Budget(), fields) });
    return values;
  }

  test('include their sum and difference, both as computed and as written', async () => {
    const values = await argumentsFor({ limit: 2000.2, spent: 1000.1 + 0.25 });
    const [sum, difference] = [2000.2 + 1000.35, 2000.2 - 1000.35];
    expect(values).toEqual(expect.arrayContaining([sum, 3000.55, difference, 999.85]));
    expect(shareOf(values, [2 * 2000.2, 2 * 1000.35])).toBe(0);
  });

  test('combine only the first six that are numbers other than zero', async () => {
    const terms = from(0, 6).map((n) => 1000.0625 * 3 ** n);
    const values = await argumentsFor({
      name: 'food',
      none: 0,
      ...Object.fromEntries(terms.map((term, n) => [`t${n}`, term])),
    });
    const sumsWith = (n: number) => terms.slice(0, n).flatMap((term) => [terms[n]! + term, terms[n]! - term]);
    expect(shareOf(values, sumsWith(5))).toBeGreaterThan(0);
    expect(shareOf(values, sumsWith(6))).toBe(0);
  });
});
