// Takes a parameter list or a destructuring pattern apart.
import { sourceOf } from '#values/classes';
import type { Subject } from './code';

export const NAME = '[\\p{ID_Start}$_][\\p{ID_Continue}$]*';
export const LEADING_NAME = new RegExp(`^(?:\\.\\.\\.)?(${NAME})`, 'u');
export const CONSTRUCTOR_HEAD = /(?<![.\w$])constructor\s*\(/;
const LONE_PARAMETER = new RegExp(`^(?:async\\s+)?(${NAME})\\s*=>`, 'u');

/** The comma-separated parts within the bracket that opens at `start`, and the code after it. */
export function bracketAt(code: string, start: number): { parts: string[]; rest: string } {
  const parts = [''];
  let depth = 0;
  let index = start + 1;
  while (index < code.length) {
    const character = code[index++]!;
    if ('([{'.includes(character)) depth++;
    if (')]}'.includes(character) && depth-- === 0) break;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  // Any other empty part is a hole in an array pattern, and keeps its place.
  if (!parts.at(-1)!.trim()) parts.pop();
  return { parts: parts.map((part) => part.trim()), rest: code.slice(index) };
}

export function parameterTexts(code: string): string[] {
  const lone = LONE_PARAMETER.exec(code)?.[1];
  if (lone !== undefined) return [lone];
  const opening = (hasClassSyntax(code) ? CONSTRUCTOR_HEAD : /[([]/).exec(code);
  if (opening === null) return [];
  const { parts, rest } = bracketAt(code, opening.index + opening[0].length - 1);
  // A computed key comes before the parameters, and compilers put parentheses of their own into it.
  return opening[0] === '[' ? parameterTexts(rest) : parts;
}

/** False for a class that a compiler has turned into a function. */
export function hasClassSyntax(subject: Subject): boolean {
  return /^class(?![\w$]|\s*\()/.test(typeof subject === 'string' ? subject : sourceOf(subject));
}

/** The text as a pattern that matches only itself. */
export function literally(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
