import { isPlainObject } from './kinds';
import { brief, kindOf } from './text';

/** What is wrong with an object of options, if anything, to follow the name of whatever takes them. */
export function flawInOptions(options: unknown, known: readonly string[]): string | undefined {
  const kind = kindOf(options);
  if (kind !== 'an object') return `the options must be an object, but are ${kind}.`;
  const unknown = Object.keys(options as object).find((key) => !known.includes(key));
  if (unknown === undefined) return undefined;
  return `there is no option ${brief(unknown)}. The ${known.length > 1 ? 'options are' : 'only option is'} ${known.join(', ')}.`;
}

/** The same where what an instance inherits, or a map holds, would go unseen. */
export function flawInPlainOptions(options: unknown, known: readonly string[]): string | undefined {
  const flaw = flawInOptions(options, known);
  return (
    flaw ?? (isPlainObject(options) ? undefined : 'the options must be a plain object, not an instance of a class.')
  );
}
