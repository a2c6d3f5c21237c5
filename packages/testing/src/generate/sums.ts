/** An object with many numeric fields must not make each argument cost the square of their number. */
const MOST_TERMS = 6;

/**
 * The sum and the difference of each two numbers, such as what is left of a limit. Each comes as a program computes
 * it and as a person writes it, 0.30000000000000004 and 0.3, since code that adds fractions goes wrong between the two.
 */
export function sumsOf(values: readonly unknown[]): number[] {
  const terms = values
    .filter((value): value is number => typeof value === 'number' && value !== 0)
    .slice(0, MOST_TERMS);
  return terms
    .flatMap((a, index) => terms.slice(0, index).flatMap((b) => [a + b, Math.abs(a - b)]))
    .flatMap((sum) => [sum, Number(sum.toFixed(6))]);
}
