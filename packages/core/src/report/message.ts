import { clip, issueText, visible } from '#values/text';
import type { Issue } from '../base/errors/issue';
import type { ContractViolationError } from '../base/errors/violation-error';
import { showsValues } from '../base/settings';
import type { Evidence } from './evidence';
import { explainer } from './explainer';

interface MessageParts {
  readonly headline: string;
  readonly source: string | undefined;
  readonly issues: readonly Issue[] | undefined;
  readonly evidence: Evidence | undefined;
  readonly notes: readonly string[];
}

const ISSUES = 5;
// With the error's name in front, a message stays under 4 KB.
const BYTES = 3950;

function issueLines(issues: readonly Issue[]): string[] {
  const lines = issues.slice(0, ISSUES).map(({ path, message }) => {
    return visible(clip(issueText(path, message, 100), 250));
  });
  return issues.length > ISSUES ? [...lines, '… and more issues'] : lines;
}

function withinBytes(text: string, bytes = BYTES): string {
  if (text.length * 3 <= bytes) return text;
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(bytes));
  return clip(text, read);
}

export function composeMessage({ headline, source, issues = [], evidence, notes }: MessageParts): string {
  let text = visible(clip(headline, 600));
  if (source)
    text += `\n  ${source.includes('\n') ? clip(source, 600).replace(/\s*\n\s*/g, '\n    ') : clip(source, 600)}`;
  const values = (evidence !== undefined && showsValues() && explainer()?.valueLines(evidence)) || [];
  for (const line of issueLines(issues).concat(values, notes)) text += `\n  ${line}`;
  return withinBytes(text);
}

/** Adds a last line to the message of a violation that exists already. */
export function addNote(violation: ContractViolationError, note: string): void {
  const { message, stack } = violation;
  const line = `\n  ${visible(clip(note, 300))}`;
  if (message.includes(line)) return;
  const noted = withinBytes(message, BYTES - 3 * line.length) + line;
  Reflect.set(
    violation,
    'stack',
    stack?.replace(message, () => noted),
  );
  Reflect.set(violation, 'message', noted);
}
