import { ContractUsageError } from 'proviso';
import { literal } from './text';

export function expectOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new ContractUsageError(`${owner} takes an object of options, but got ${literal(options)}.`);
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    throw new ContractUsageError(`${owner} has no option ${literal(unknown)}. It knows: ${known.join(', ')}.`);
  }
}

export function expectCount(owner: string, option: string, value: unknown): void {
  if (!Number.isSafeInteger(value) || (value as number) < 1) {
    throw new ContractUsageError(`The ${option} of ${owner} must be a whole number from 1, but is ${literal(value)}.`);
  }
}
