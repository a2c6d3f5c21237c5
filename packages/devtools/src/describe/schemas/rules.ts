import { COMPUTED, type Rule, type Supplied } from '#introspection/schemas/shape';
import { code, text, value } from '../markdown';

/** Whatever is not understood is said to be so, since a reviewer would read silence as "no rule". */
export const notShown = (what: string): string => `**not shown:** ${what}`;

export const unknownRule = (name: string): string => notShown(`the rule ${code(name)}`);

export const constant = (it: unknown): string => (it === COMPUTED ? 'a computed value' : value(it));

export const changedBy = (by: unknown): string =>
  typeof by === 'function' ? `changed by ${code(String(by))}` : notShown('a transformation');

/** `safe_integer` as "safe integer". */
const words = (name: string): string => text(name.replaceAll('_', ' '));

const RELATIONS = { min: ['at least ', 'greater than '], max: ['at most ', 'less than '], exact: ['', ''] } as const;
const AFFIXES = { prefix: 'starts with', infix: 'includes', suffix: 'ends with' } as const;

/** Zod hides whether it was given a value or a function. A fresh id or the time must not pass for a constant. */
function constantFrom(read: () => unknown): string {
  try {
    const first = read();
    const isNow = typeof first !== 'bigint' && Math.abs(new Date(first as number).getTime() - Date.now()) < 60_000;
    if (!isNow && value(first) === value(read())) return value(first);
  } catch {
    // It needs the input, or a request, to work on.
  }
  return constant(COMPUTED);
}

function supplied(source: Supplied): string {
  if ('read' in source) return constantFrom(source.read);
  return 'from' in source ? `the result of ${code(String(source.from))}` : constant(source.constant);
}

function said(message: (() => unknown) | undefined): string {
  try {
    const given = message?.();
    return typeof given === 'string' ? ` (“${text(given)}”)` : '';
  } catch {
    return ''; // It builds its message from the issue.
  }
}

/** A rule in words. */
export function factOf(rule: Rule): string {
  switch (rule.kind) {
    case 'min':
    case 'max':
    case 'exact': {
      const measure = rule.measure === 'value' && rule.kind !== 'exact' ? '' : `${words(rule.measure)} `;
      return measure + RELATIONS[rule.kind][rule.exclusive ? 1 : 0] + value(rule.value);
    }
    case 'integer':
      return 'integer';
    case 'coerced':
      return 'converted from any other type';
    case 'multiple':
      return `a multiple of ${value(rule.step)}`;
    case 'pattern': {
      const matches = `matches ${code(`/${rule.pattern.source}/${rule.pattern.flags}`)}`;
      return rule.description === undefined ? matches : `${text(rule.description)} (${matches})`;
    }
    case 'format': {
      const settings = Object.entries(rule.settings ?? {})
        .map(([key, it]) => `${key} ${value(it)}`)
        .join(', ');
      return `in the format ${code(rule.name)}${settings && ` (${settings})`}`;
    }
    case 'prefix':
    case 'infix':
    case 'suffix':
      return `${AFFIXES[rule.kind]} ${value(rule.text)}${rule.position ? ` from index ${value(rule.position)}` : ''}`;
    case 'custom': {
      const { predicate, message, of, when } = rule;
      const check = typeof predicate === 'function' ? `passes ${code(String(predicate))}` : notShown('a custom check');
      return `${of ? `${of} ` : ''}${check}${said(message)}${when ? ` only when ${value(when)}` : ''}`;
    }
    case 'change':
      if (rule.name === undefined) return changedBy(rule.by);
      return `changed by ${code(rule.name)}${rule.argument === undefined ? '' : ` with ${value(rule.argument)}`}`;
    case 'default':
      return `defaults to ${supplied(rule.value)}`;
    case 'fallback':
      return `anything invalid is accepted and becomes ${supplied(rule.value)}`;
    case 'named':
      return words(rule.name) + (rule.argument === undefined ? '' : ` ${value(rule.argument)}`);
    case 'keyword':
      return `${code(rule.name)} ${value(rule.argument)}`;
    case 'description':
      return `described as “${text(rule.text)}”`;
    case 'refined':
      return `as the refined type ${code(rule.name)}`;
    case 'partial':
      return notShown(`any rule of a schema of ${code(rule.name)} that JSON Schema cannot express`);
    case 'unknown':
      return unknownRule(rule.name);
  }
}
