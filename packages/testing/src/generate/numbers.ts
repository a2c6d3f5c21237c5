import fc from 'fast-check';
import type { Limits } from './limits';
import { rangeOf } from './range';

/** Where a side that the schema leaves open ends: past 32 bits, yet far from where sums lose their cents. */
const REACH = 2 ** 33;
const ROUND = [0, 1, 2, 5, 10, 20, 50, 100, 500, 1000, 10_000];
/** The sizes at which bytes, buffers and integer types run over. */
const WIDTHS = [7n, 8n, 15n, 16n, 31n, 32n, 63n, 64n];
const EXPONENTS = Array.from({ length: 61 }, (_, index) => BigInt(index + 4));
/** Few of them have an exact binary form, and they are so few that one is often the sum of two others. */
const TENTHS = [0.1, 0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1.1];
export const DAY = 86_400_000;

const clamp = (value: bigint, low: bigint, high: bigint): bigint => (value < low ? low : value > high ? high : value);

/** Powers of two with their neighbours. Those past `reach` would make sums inexact that no real input makes so. */
function aroundPowers(exponents: readonly bigint[], reach: bigint): bigint[] {
  return exponents
    .map((exponent) => 2n ** exponent)
    .filter((power) => power <= reach)
    .flatMap((power) => [power - 1n, power, power + 1n]);
}

/** Mostly small, because preconditions let small values through and small values meet each other. */
function wholeNumbers(low: bigint, high: bigint, closedEnds: readonly bigint[], span: bigint): fc.Arbitrary<bigint> {
  const origin = clamp(0n, low, high);
  const between = (from: bigint, to: bigint): fc.Arbitrary<bigint> =>
    fc.bigInt(clamp(from, low, high), clamp(to, low, high));
  const near = (reach: bigint): fc.Arbitrary<bigint> =>
    between(origin > 0n || origin < high ? origin - reach / 4n : origin - reach, origin + reach);
  const edges = [origin, ...closedEnds].flatMap((edge) => [edge, edge + 1n, edge - 1n]);
  const fits = (value: bigint): boolean => value >= low && value <= high;
  const landmarks = [...edges, ...ROUND.map(BigInt)].filter(fits);
  const powers = [WIDTHS, EXPONENTS]
    .map((exponents) =>
      aroundPowers(exponents, span)
        .flatMap((value) => [value, -value])
        .filter(fits),
    )
    .filter((values) => values.length > 0)
    .map((values, index) => ({ weight: index === 0 ? 3 : 1, arbitrary: fc.constantFrom(...values) }));
  return fc.oneof(
    { weight: 6, arbitrary: near(8n) },
    { weight: 4, arbitrary: near(120n) },
    { weight: 3, arbitrary: near(12_000n) },
    { weight: 5, arbitrary: fc.constantFrom(origin, ...landmarks) },
    { weight: 2, arbitrary: between(low, high) },
    ...powers,
  );
}

/** How many times `step` fits into the values of a range. */
function counts(
  low: number | bigint,
  high: number | bigint,
  step: number | bigint,
  reach: number,
): fc.Arbitrary<bigint> {
  const count = (value: number | bigint, round: (n: number) => number): bigint | undefined => {
    if (typeof value === 'bigint') return value / BigInt(step);
    const quotient = value / Number(step);
    return Number.isFinite(quotient) ? BigInt(round(quotient)) : undefined;
  };
  const [first, last] = [count(low, Math.ceil), count(high, Math.floor)];
  const span = BigInt(Math.ceil(reach / Number(step)));
  const from = first ?? (last !== undefined && last < 0n ? last : 0n) - span;
  const to = last ?? (from > 0n ? from : 0n) + span;
  const closedEnds = [first, last].filter((end) => end !== undefined);
  return wholeNumbers(from, to < from ? from : to, closedEnds, span);
}

const stepOf = (limits: readonly Limits[]): number | bigint | undefined => limits.find(({ step }) => step)?.step;

/** Finite numbers: whole ones, amounts with cents, and a few finer fractions. */
export function numbers(limits: readonly Limits[]): fc.Arbitrary<number> {
  const { low, high } = rangeOf(limits);
  const multiples = (step: number): fc.Arbitrary<number> =>
    counts(low, high, step, REACH).map((count) => {
      const product = Number(count) * step;
      // 7 * 0.01 is not the 0.07 that a person would pass.
      return Number.isInteger(step) ? product : Number(product.toPrecision(15));
    });
  const step = stepOf(limits) ?? (limits.some(({ integer }) => integer) ? 1 : undefined);
  if (step !== undefined) return multiples(Math.abs(Number(step)));

  const width = Number(high) - Number(low);
  const ends = [low, high].map(Number).filter(Number.isFinite);
  const tenths = TENTHS.filter((tenth) => tenth >= low && tenth <= high);
  return fc.oneof(
    { weight: 12, arbitrary: multiples(1) },
    { weight: 6, arbitrary: multiples(0.01) },
    { weight: 1, arbitrary: multiples(width > 0 && width < 1 ? 10 ** Math.floor(Math.log10(width) - 3) : 0.001) },
    { weight: 1, arbitrary: fc.constantFrom(...ends, 0.5) },
    ...(tenths.length > 0 ? [{ weight: 3, arbitrary: fc.constantFrom(...tenths) }] : []),
  );
}

export function bigints(limits: readonly Limits[]): fc.Arbitrary<bigint> {
  const { low, high } = rangeOf(limits);
  const step = BigInt(stepOf(limits) ?? 1);
  return counts(low, high, step, 2 ** 65).map((count) => count * step);
}

/** Valid dates, from 1970 to 2100 unless the schema says otherwise, many of them within days of each other. */
export function dates(limits: readonly Limits[]): fc.Arbitrary<Date> {
  const range = rangeOf(limits);
  const [low, high] = [Number(range.low), Number(range.high)];
  const min = Number.isFinite(low) ? low : Math.min(0, high - 365 * DAY);
  const max = Math.max(min, Number.isFinite(high) ? high : Math.max(Date.UTC(2100, 0), min + 365 * DAY));
  const leapYear = Date.UTC(2024, 0);
  const origin = leapYear >= min && leapYear < max ? leapYear : min;
  return fc
    .oneof(
      counts(min - origin, max - origin, DAY, 0).map((days) => origin + Number(days) * DAY),
      fc.integer({ min, max }),
    )
    .map((time) => new Date(time));
}
