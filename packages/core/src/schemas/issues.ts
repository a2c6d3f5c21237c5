import { isObject } from '#values/kinds';
import { clip } from '#values/text';
import type { Issue } from '../base/errors/issue';
import { showsValues } from '../base/settings';
import type { VendorIssue } from '../base/types/schema';
import { explainer, mayBeSecret } from '../report/explainer';
import { MASKED } from '../report/masked';

const MOST_ISSUES = 100;
const MESSAGE_LENGTH = 500;
const PATH_LENGTH = 32;

// What a vendor quotes here may be a part of the value, or the value after a transform, which no search would find.
const RECEIVED = /(received )(["'])[^]*/i;

function pathOf(issue: VendorIssue): (string | number)[] {
  return Array.from(issue.path?.slice(0, PATH_LENGTH) ?? [], (segment) => {
    const key: unknown = isObject(segment) ? segment.key : segment;
    if (typeof key === 'number') return key;
    return isObject(key) ? '[object]' : clip(String(key), 200);
  });
}

type KeysOf = (object: object) => string[];

/** The text of the primitives within `value` that must not be quoted. */
function secretsIn(value: unknown, secret: boolean, keysOf: KeysOf, budget = { values: 200 }): string[] {
  if (budget.values-- <= 0 || ArrayBuffer.isView(value)) return [];
  if (!isObject(value))
    return (secret || explainer()?.holdsSecret(value)) && /string|number|bigint/.test(typeof value)
      ? [String(value)]
      : [];
  return keysOf(value).flatMap((key) => secretsIn(Reflect.get(value, key), secret || mayBeSecret(key), keysOf, budget));
}

function without(message: string, secret: string): string {
  const long = secret.length > MESSAGE_LENGTH;
  const start = secret.slice(0, MESSAGE_LENGTH);
  return [start, JSON.stringify(start).slice(1, -1)].reduce((text, form) => {
    if (!text.includes(form)) return text;
    if (long) return text.slice(0, text.indexOf(form)) + MASKED;
    const literal = form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // A short value also occurs by chance, as in "at least 8", so it counts only where it is plainly quoted.
    const quoted = `(?<=["'])${literal}(?=["'])|(?<=received |was |:)${literal}(?!\\w|\\.\\d)`;
    // A number may be the schema's own limit, as in ">100000", or a part of it.
    const anywhere = /^\d+$/.test(form) ? `(?<!\\d|[<>]=?)${literal}(?!\\d)` : literal;
    return text.replace(new RegExp(form.length >= 6 ? anywhere : quoted, 'g'), MASKED);
  }, message);
}

function messageOf(issue: VendorIssue, path: Issue['path'], root: unknown, secret: boolean, keysOf: KeysOf): string {
  const message = String(issue.message).slice(0, 4 * MESSAGE_LENGTH);
  try {
    const given = path.reduce((value: unknown, key) => (isObject(value) ? Reflect.get(value, key) : undefined), root);
    // After a transform, Valibot keeps the value that it quotes in `input`, and ArkType in `data`.
    const { input, data } = issue as { input?: unknown; data?: unknown };
    const elsewhere = secret ? [] : secretsIn(root, false, keysOf);
    const hidden =
      secret || path.some((key) => mayBeSecret(key) || (elsewhere.length > 0 && explainer()?.isRepeatName(key)));
    const secrets = [...new Set([given, input, data])].flatMap((value) => secretsIn(value, hidden, keysOf));
    const longestFirst = [...secrets, ...elsewhere.filter(({ length }) => length > 7)]
      .filter(Boolean)
      .sort((a, b) => b.length - a.length);
    const text = hidden ? message.replace(RECEIVED, `$1$2${MASKED}$2`) : message;
    return clip(longestFirst.reduce(without, text), MESSAGE_LENGTH);
  } catch {
    // A value that cannot be read cannot be looked for in the message.
    return 'Invalid value';
  }
}

/** A vendor's issues in the plain shape, without the values that must not be shown. */
export function plainIssues(issues: readonly VendorIssue[], root: unknown, secret: boolean): Issue[] {
  const hideAll = secret || !showsValues();
  // Listing the keys of a huge object is slow, and many issues may be about one object.
  const listed = new Map<object, string[]>();
  const keysOf: KeysOf = (object) => {
    if (!listed.has(object))
      listed.set(object, Object.keys(Array.isArray(object) ? object.slice(0, 100) : object).slice(0, 100));
    return listed.get(object)!;
  };
  return Array.from({ length: Math.min(issues.length, MOST_ISSUES) }, (_, index) => {
    const path = pathOf(issues[index]!);
    return { path, message: messageOf(issues[index]!, path, root, hideAll, keysOf) };
  });
}
