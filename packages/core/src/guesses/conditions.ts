import { codeOf, LEADING_NAME, parameterTexts, propertiesRead } from './code';

/** The name of a function's first parameter, if all that it does with it is to compare it or to test its truth. */
export function comparedParameter(source: string): string | undefined {
  const code = codeOf(source);
  const name = LEADING_NAME.exec(parameterTexts(code)[0] ?? '')?.[1];
  if (name === undefined) return undefined;
  const word = `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`;
  const compared = `${word}\\s*(?:[!=]=|[<>])|(?:[!=]=|!|typeof\\s|Boolean\\()\\s*${word}(?!\\s*[.?[!])`;
  const count = (pattern: string): number => code.match(new RegExp(pattern, 'g'))?.length ?? 0;
  // One use is the declaration. A spread, which the pattern for a word passes over, is a real use.
  return count(compared) > 0 && count(compared) === count(word) - 1 && !code.includes('...') ? name : undefined;
}

/** Whether a function tests that something differs from the `old` of its record, and never asks if there is one. */
export function differsFromOld(source: string): boolean {
  if (!source.includes('old') || !propertiesRead(source).includes('old')) return false;
  const code = codeOf(source);
  const old = '(?<![\\w$.])(?:[\\w$]+\\.)?old(?![\\w$.?[(])';
  const nothing = '(?:undefined|null|void 0)';
  const has = (pattern: string): boolean => new RegExp(pattern).test(code);
  const asks = has(`${old}\\s*[!=]==?\\s*${nothing}|(?:${nothing}\\s*[!=]==?|typeof)\\s*${old}`);
  return has(`!==?\\s*${old}|${old}\\s*!=`) && !asks;
}
