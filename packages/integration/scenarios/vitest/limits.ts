export const MOST = 100;

export function isWhole(amount: number): boolean {
  return Number.isInteger(amount);
}
