import { nameOfKey } from '#values/classes';
import { isObject } from '#values/kinds';
import { clip, issueText, visible } from '#values/text';
import type { Issue } from '../errors/issue';
import { asAssertion } from '../runtime/assertion-scope';
import { showsValues } from '../runtime/settings';
import { peek } from './outline';
import { HIDDEN, isSecretName } from './secrets';
import { show } from './show';

export type Shown = readonly (readonly [name: string, value: unknown])[];

interface MessageParts {
  readonly headline: string;
  readonly source: string | undefined;
  readonly issues: readonly Issue[] | undefined;
  /** Asked for only while values are shown. */
  readonly values: (() => Shown) | undefined;
  readonly notes: readonly string[];
}

const ISSUES = 5;
const FIELDS = 8;
// With the error's name in front, a message stays under 4 KB.
const BYTES = 3950;

/** The named fields of an object, without its methods. */
export function fieldsOf(object: unknown, keys: readonly (string | symbol)[]): Shown {
  if (!isObject(object)) return [];
  return [...new Set(keys)]
    .map((key) => [nameOfKey(key), peek(object, key)] as const)
    .filter(([, value]) => typeof value !== 'function')
    .map(([name, value]) => [name, value !== undefined && isSecretName(name) ? HIDDEN : value] as const)
    .slice(0, FIELDS);
}

function issueLines(issues: readonly Issue[]): string[] {
  const lines = issues.slice(0, ISSUES).map(({ path, message }) => {
    return visible(clip(issueText(path, message, 100), 250));
  });
  return issues.length > ISSUES ? [...lines, '… and more issues'] : lines;
}

function withinBytes(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(BYTES));
  return clip(text, read);
}

export function composeMessage({ headline, source, issues = [], values, notes }: MessageParts): string {
  const valueLines = (read: () => Shown): string[] =>
    read().map(([name, value]) => `${visible(clip(name, 100))} = ${show(value)}`);
  return withinBytes(
    [
      visible(clip(headline, 600)),
      ...(source ? [clip(source, 600).replace(/\s*\n\s*/g, '\n    ')] : []),
      ...issueLines(issues),
      // Reading may run getters, whose own contracts would fail on a broken object.
      ...(values !== undefined && showsValues() ? asAssertion(valueLines, values) : []),
      ...notes,
    ].join('\n  '),
  );
}
