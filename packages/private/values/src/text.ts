import { isObject } from './kinds';
import { isThenable } from './promises';

export function clip(text: string, most: number): string {
  // Joining copies the characters; a slice alone would keep a huge string alive.
  return text.length <= most ? text : [...text.slice(0, most).replace(/[\ud800-\udbff]$/, ''), '…'].join('');
}

// Controls break a log's lines or move a terminal's cursor, and the marks of direction reorder what a reader sees.
const INVISIBLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Spells out the characters that would act instead of showing, line breaks among them. JSON stays the same JSON. */
export function visible(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(INVISIBLE, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Names a value without quoting it, since it may be a secret. */
export function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  if (isThenable(value)) return 'a promise';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** A primitive as it is written in code. Never an object's contents, which may be a session or credentials. */
export function brief(value: unknown): string {
  if (typeof value === 'string') return `'${JSON.stringify(value).slice(1, -1)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  return isObject(value) ? kindOf(value) : String(value);
}

/** A schema's complaint, after the place that it is about. */
export function issueText(path: readonly (string | number)[], message: string, longestPath = Infinity): string {
  return path.length === 0 ? message : `${clip(path.join('.'), longestPath)}: ${message}`;
}
