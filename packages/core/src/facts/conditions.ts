// Conditions that compile, but hold whatever happens.
import { codeOf, textOf, type Subject } from './code';
import { propertiesRead } from './paths';
import { LEADING_NAME, literally, parameterTexts } from './patterns';

/** The name of a function's first parameter, if all that it does with it is to compare it or to test its truth. */
export function comparedParameter(condition: Subject): string | undefined {
  const code = codeOf(condition);
  const name = LEADING_NAME.exec(parameterTexts(code)[0] ?? '')?.[1];
  if (name === undefined) return undefined;
  const word = `(?<![\\w$.])${literally(name)}(?![\\w$])`;
  const compared = `${word}\\s*(?:[!=]=|[<>])|(?:[!=]=|!|typeof\\s|Boolean\\()\\s*${word}(?!\\s*[.?[!])`;
  const count = (pattern: string): number => code.match(new RegExp(pattern, 'g'))?.length ?? 0;
  // One use is the declaration. A spread, which the pattern for a word passes over, is a real use.
  return count(compared) > 0 && count(compared) === count(word) - 1 && !code.includes('...') ? name : undefined;
}

/** Whether a function tests that something differs from the `old` of its record, and never asks if there is one. */
export function differsFromOld(condition: Subject): boolean {
  if (!textOf(condition).includes('old') || !propertiesRead(condition).includes('old')) return false;
  const code = codeOf(condition);
  // A minifier writes `{ old: e }`.
  const alias = /[{,]\s*old\s*:\s*([\w$]+)\s*[,}]/.exec(parameterTexts(code)[0] ?? '')?.[1];
  const old = `(?<![\\w$.])${alias ? literally(alias) : '(?:[\\w$]+\\.)?old'}(?![\\w$.?[(])`;
  const nothing = '(?:undefined|null|void 0)';
  const has = (pattern: string): boolean => new RegExp(pattern).test(code);
  const asks = has(`${old}\\s*[!=]==?\\s*${nothing}|(?:${nothing}\\s*[!=]==?|typeof)\\s*${old}`);
  return has(`!==?\\s*${old}|${old}\\s*!=`) && !asks;
}
