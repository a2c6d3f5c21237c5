import { AsyncResource } from 'node:async_hooks';
import { printedSequence, rejectionOf, verdictOf } from './outcome';

export const yes = () => true;
export const pause = () => Promise.resolve();
export const never = () => new Promise<never>(() => {});
export const turn = () => new Promise((resolve) => setImmediate(resolve));
export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Runs work that the check cannot trace to a call, as a connection pool does. */
export const elsewhere = AsyncResource.bind((work: () => Promise<unknown>) => work());
export const quick = { seed: 1, runs: 500, maxCalls: 4 };
export const overlapping = { ...quick, concurrency: 2 };

export const ASSERT = "const assert = process.getBuiltinModule('node:assert');";
export const PAUSE = 'await new Promise((resolve) => setTimeout(resolve, 25));';
export const together = (calls: string[], names?: string) => [
  `${names ? `const [${names}] = ` : ''}await Promise.all([`,
  ...calls.map((call) => `  ${call},`),
  ']);',
];
export const race = (call: string, name: string) =>
  `await Promise.race([${call}, new Promise((_, reject) => setTimeout(reject, 10, new Error('${name} did not settle within 10 ms')))]);`;

export async function reportOf(check: Promise<void>) {
  const failure = await rejectionOf(check);
  return { code: printedSequence(failure).split('\n'), problem: verdictOf(failure) };
}
export const codeOf = async (check: Promise<void>) => (await reportOf(check)).code;
