import type { Limits } from './limits';

type Numeric = number | bigint;

/** The tightest of the bounds, exclusive ones included. An open side is infinite. */
export function rangeOf(limits: readonly Limits[]): { readonly low: Numeric; readonly high: Numeric } {
  const lows = limits.flatMap(({ min, above }) => [min ?? -Infinity, above ?? -Infinity]);
  const highs = limits.flatMap(({ max, below }) => [max ?? Infinity, below ?? Infinity]);
  return {
    low: lows.reduce((a, b) => (b > a ? b : a), -Infinity),
    high: highs.reduce((a, b) => (b < a ? b : a), Infinity),
  };
}

export function isWithin(limits: readonly Limits[], value: Numeric): boolean {
  return limits.every(
    ({ min = value, max = value, above = -Infinity, below = Infinity }) =>
      value >= min && value <= max && value > above && value < below,
  );
}

/** The bounds of a length, as fast-check takes them. */
export function lengthsOf(limits: readonly Limits[]): { readonly minLength: number; readonly maxLength: number } {
  const { low, high } = rangeOf(limits);
  const minLength = Math.max(0, Number(low));
  return { minLength, maxLength: Math.max(minLength, Math.min(Number(high), 2 ** 31 - 1)) };
}
