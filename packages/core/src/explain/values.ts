import { clip, visible } from '#values/text';
import type { Evidence } from '../report/evidence';
import { MASKED } from '../report/masked';
import { valuesOf } from './chosen-values';
import { withoutEchoes } from './echoes';
import { show } from './show';

const QUOTED = /"(?:\\.|[^"\\])*"?/g;

function unquoted(text: string): string {
  try {
    return JSON.parse(text) as string;
  } catch {
    // The line ends within it.
    return text;
  }
}

/** The state of an object says more than its `toString`, unless all of it is private. */
function hasFields(object: unknown): boolean {
  try {
    return Object.keys(object as object).length > 0;
  } catch {
    return false;
  }
}

export function valueLines(evidence: Evidence): string[] {
  return withoutEchoes(
    () =>
      valuesOf(evidence)
        .map(([name, value]) => `${visible(clip(name, 100))} = ${show(value, name === 'self' && hasFields(value))}`)
        .filter((line) => !/^self = \S* ?\{\}$/.test(line)),
    (lines, isEcho) => lines.map((line) => line.replace(QUOTED, (text) => (isEcho(unquoted(text)) ? MASKED : text))),
  );
}
