import type { CheckTrace } from 'proviso';
import { mask } from 'proviso/extend';
import { isRecord } from '#values/kinds';
import { clip, visible } from '#values/text';

export const lineBreak = /\r\n?|\n/;

export function oneLine(source: string): string {
  return visible(
    source
      .split(lineBreak)
      .map((line) => line.trim())
      .join(' ↵ '),
  );
}

/** At most `width` characters, the ellipsis among them. */
export function fit(text: string, width: number): string {
  return text.length <= width ? text : clip(text, width - 1);
}

/** A value as one would write it in code. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (!isRecord(value) || value instanceof RegExp) return String(value);
  return JSON.stringify(mask(value));
}

export function nameOf({ label, source }: Pick<CheckTrace, 'label' | 'source'>, length: number): string {
  return fit(oneLine(label ?? source), length);
}

/** Pads the cells into columns. Those whose index is in `right` are set flush right. */
export function columns(rows: readonly (readonly string[])[], right: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  const pad = (cell: string, index: number): string =>
    right.includes(index) ? cell.padStart(widths[index]!) : cell.padEnd(widths[index]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}
