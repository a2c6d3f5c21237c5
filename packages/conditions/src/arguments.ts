import { ContractUsageError } from 'proviso';

/** Short, and never an object's contents, which may be a session or a client with credentials. */
export function show(value: unknown): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1)}'`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (!isObject(value)) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}

export function misuse(subject: string, expected: string, value: unknown): ContractUsageError {
  return new ContractUsageError(`${subject} must be ${expected}, but is ${show(value)}.`);
}

export function expectName(subject: string, value: unknown): asserts value is string {
  if (typeof value !== 'string' || value === '') throw misuse(subject, 'a non-empty string', value);
}

export function expectFunction(subject: string, value: unknown): void {
  if (typeof value !== 'function') throw misuse(subject, 'a function', value);
}

export function expectCount(subject: string, value: number): void {
  if (!Number.isSafeInteger(value) || value < 1) throw misuse(subject, 'a whole number of at least 1', value);
}

export function expectOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (!isObject(options)) throw misuse(`The options of ${owner}`, 'an object', options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new ContractUsageError(`${owner} has no option ${show(unknown)}. It takes: ${known.join(', ')}.`);
  }
}
