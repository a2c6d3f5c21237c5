import type { CheckTrace } from 'proviso';
import { mask } from 'proviso/extend';

// Controls move a terminal's cursor, and the marks of direction reorder what a reader sees.
const invisible = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export const lineBreak = /\r\n?|\n/;

/** Spells out the characters that would act instead of showing, line breaks among them. */
export function visible(text: string): string {
  return text.replace(invisible, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function oneLine(source: string): string {
  return visible(
    source
      .split(lineBreak)
      .map((line) => line.trim())
      .join(' ↵ '),
  );
}

export function clip(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** A value as one would write it in code. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
  return JSON.stringify(mask(value));
}

export function nameOf({ label, source }: Pick<CheckTrace, 'label' | 'source'>, length: number): string {
  return clip(oneLine(label ?? source), length);
}

/** Pads the cells into columns. Those whose index is in `right` are set flush right. */
export function columns(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  const pad = (cell: string, index: number): string =>
    right.includes(index) ? cell.padStart(widths[index]!) : cell.padEnd(widths[index]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
