// Conditions that compile, but hold whatever happens.
import { tagOf } from '#values/kinds';
import { kindOf } from '#values/text';
import type { Reject } from '../declarations/condition';
import { isGuardFactory } from '../guards/define-guard';
import { codeOf, LEADING_NAME, parameterTexts, propertiesRead } from '../report/source';

/** The name of a function's first parameter, if all that it does with it is to compare it or to test its truth. */
function comparedParameter(source: string): string | undefined {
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

/** `(id) => id !== null` compiles, and is true of every call record. */
export function refuseBareValue(source: string, clause: string, which: string, reject: Reject): void {
  const name = clause === 'rules' ? undefined : comparedParameter(source);
  if (name === undefined) return;
  const meant = clause === 'ensures' ? 'result' : 'input';
  reject(`${which} compares ${name}, which is the whole call record. Write ({ ${meant} }) => … to get the ${meant}.`);
}

export function checkPredicate(value: unknown, clause: string, which: string, reject: Reject): void {
  if (typeof value !== 'function') {
    const hint = value === undefined ? ' Is it defined further down, or in a circular import?' : '';
    reject(`${which} is ${kindOf(value)}, but must be a predicate, a schema or a guard.${hint}`);
  }
  if (isGuardFactory(value)) reject(`${which} makes guards, and must be called: ${value.name || 'guard'}(…).`);
  if (clause === 'rules' && tagOf(value) === 'AsyncFunction') reject(`${which} is async, but must be synchronous.`);
}
