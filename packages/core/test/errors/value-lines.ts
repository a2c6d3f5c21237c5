import { withContract } from 'proviso';
import { violationOf } from '../contract/caught';

/** The lines under the condition's source, in the message of the violation that `run` throws. */
export function valuesOf(run: () => unknown): string[] {
  const { message, source = '' } = violationOf(run);
  return message
    .split('\n')
    .slice(1 + source.split('\n').length)
    .map((line) => line.trim());
}

/** A function with exactly this source, whichever compiler has built the test. */
export const written = (source: string, scope: object = {}) =>
  new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope)) as (...args: unknown[]) => never;

/** What a failed precondition shows of a call with one argument, named `given`. */
export const valuesForInput = (condition: string, input: unknown, scope?: object) =>
  valuesOf(() => withContract((given: unknown) => given, { requires: written(condition, scope) })(input));

/** What a failed precondition shows of a call on `self`. */
export const valuesForSelf = (condition: string, self: unknown) =>
  valuesOf(() => withContract(() => {}, { requires: written(condition, { no: () => false }) }).call(self));

/** What a failed precondition shows of the arguments of a function with these parameters. */
export const valuesForCall = (parameters: string, ...args: unknown[]) =>
  valuesOf(() => withContract(written(`function run(${parameters}) {}`), { requires: () => false })(...args));

export const range = (length: number) => Array.from({ length }, (_, index) => index);
