import type { Issue } from 'proviso';
import { clip } from '#values/text';

interface Body {
  readonly detail: string;
  readonly code: string;
  readonly issues?: readonly Issue[];
}

// In bytes of JSON as UTF-8, where one character takes up to six. The parts always leave room for the first issue.
const MOST = { body: 10_240, detail: 2_048, code: 256, message: 2_048, path: 1_024, key: 768 };

/** The body with long texts cut, and with as many of its first issues as fit. */
export function withinLimits<Given extends Body>(given: Given): Given {
  const { issues, ...rest } = given;
  const body = { ...rest, detail: shorten(rest.detail, MOST.detail), code: shorten(rest.code, MOST.code) } as Given;
  if (issues === undefined) return body;
  const room = MOST.body - sizeOf({ ...body, issues: 0 }) + sizeOf(0);
  return { ...body, issues: leading(issues, room, shortenIssue) };
}

function shortenIssue({ path, message }: Issue): Issue {
  return {
    // The start of a path still names a place that holds the fault.
    path: leading(path ?? [], MOST.path, (key) => shorten(key, MOST.key)),
    message: shorten(message, MOST.message),
  };
}

/** The first items that fit in a list of `most` bytes once they are shortened. The others are never read. */
function leading<Item>(items: readonly Item[], most: number, shortenItem: (item: Item) => Item): Item[] {
  const kept: Item[] = [];
  let size = '['.length;
  for (const item of items) {
    const short = shortenItem(item);
    size += sizeOf(short) + ','.length;
    if (size > most) break;
    kept.push(short);
  }
  return kept;
}

function shorten<Value extends string | number>(value: Value, most: number): Value | string {
  if (typeof value === 'number') return value;
  const text = String(value);
  if (text.length <= most && sizeOf(text) <= most) return text;
  let [fits, tooLong] = [0, Math.min(text.length, most)];
  while (tooLong - fits > 1) {
    const length = (fits + tooLong) >> 1;
    if (sizeOf(clip(text, length)) <= most) fits = length;
    else tooLong = length;
  }
  return clip(text, fits);
}

function sizeOf(value: unknown): number {
  return new TextEncoder().encode(JSON.stringify(value)).length;
}
