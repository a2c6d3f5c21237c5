import { visible } from '#values/text';
import { lineBreak, literal, oneLine } from '../text';

// Every string in this folder is Markdown. Whatever a user wrote comes in through the functions of this file.

const longestRun = (source: string): number =>
  (source.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);

export function code(source: string): string {
  const content = oneLine(source) || ' ';
  const ticks = '`'.repeat(longestRun(content) + 1);
  const gap = /^`|`$/.test(content) ? ' ' : '';
  return `${ticks}${gap}${content}${gap}${ticks}`;
}

export const value = (constant: unknown): string => code(literal(constant));

/** Prose that stays prose anywhere but at the start of a line. */
export function text(prose: string): string {
  return visible(prose.trim().replace(/[ \t\r\n]+/g, ' '))
    .split(' ')
    .map((word) =>
      // GitHub makes links of these even when they are escaped.
      /:\/\/|www\.|@/i.test(word) ? code(word) : word.replace(/[\\`*_[\]<>&|~#${}]|\.(?=\p{L})|\/(?=\/)/gu, '\\$&'),
    )
    .join(' ');
}

export function codeBlock(source: string): string {
  const [first = '', ...rest] = source.replaceAll('\t', '  ').split(lineBreak);
  // A function's source starts at its first token, but its later lines keep the indentation that they had in the file.
  const margin = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  const fence = '`'.repeat(Math.max(3, longestRun(source) + 1));
  return [`${fence}js`, ...[first, ...rest.map((line) => line.slice(margin))].map(visible), fence].join('\n');
}

/** An item of a list, with blocks such as other items nested in it. */
export function item(line: string, nested: readonly string[] = []): string {
  return [`- ${line}`, ...nested.flatMap((block) => block.split('\n')).map((inner) => inner && `  ${inner}`)].join(
    '\n',
  );
}
