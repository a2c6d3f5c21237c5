import { withImplied, type Rule } from '#introspection/schemas/shape';

const DATED = /^\d{4}-\d\d-\d\d/;

/** What every text of a format has, for the vendors that name a format without showing its pattern. */
const FORMATS = new Map<string, RegExp>([
  ['email', /@/],
  ['uuid', /^(?:urn:uuid:)?[\da-f]{8}-[\da-f]{4}-/i],
  ['url', /:/],
  ['uri', /:/],
  ['date', DATED],
  ['datetime', DATED],
  ['time', /^\d\d:\d\d/],
  ['duration', /^[+-]?P/i],
  ['ip', /:|\.\d+\./],
  ['ipv4', /\.\d+\./],
  ['ipv6', /:/],
  ['cidr', /\//],
  ['cidrv6', /\//],
  ['cuid', /^c/i],
  ['ulid', /^\w{26}$/],
  ['nanoid', /^[\w-]{21}$/],
  ['jwt', /\.[\w-]+\./],
  ['emoji', /[^\p{ASCII}]|^[\d#*]+$/u],
]);

function matches({ source, flags }: Pick<RegExp, 'source' | 'flags'>, text: string): boolean {
  try {
    return new RegExp(source, flags).test(text);
  } catch {
    // A JSON Schema may hold a pattern in another dialect.
    return true;
  }
}

function keepsBound(rule: Rule & { kind: 'min' | 'max' | 'exact' }, value: unknown): boolean {
  const isText = typeof value === 'string';
  if (rule.measure !== (isText ? 'length' : 'value')) return true;
  const bound = Number(rule.value);
  // Vendors differ on whether an emoji is one character or two.
  if (Number.isNaN(bound) || (isText && /[\ud800-\udbff]/.test(value))) return true;
  const size = isText ? value.length : Number(value);
  if (size === bound) return !rule.exclusive;
  return rule.kind === (size > bound ? 'min' : 'max');
}

function keeps(rule: Rule, value: unknown): boolean {
  if (rule.kind === 'min' || rule.kind === 'max' || rule.kind === 'exact') return keepsBound(rule, value);
  if (typeof value === 'number') {
    if (rule.kind === 'integer') return Number.isInteger(value);
    return rule.kind !== 'multiple' || !Number.isInteger(rule.step) || value % Number(rule.step) === 0;
  }
  if (typeof value !== 'string') return true;
  switch (rule.kind) {
    case 'pattern':
      return matches(rule.pattern, value);
    case 'format':
      return !!rule.implies || !!rule.settings?.fn || (FORMATS.get(rule.name.replace('-', ''))?.test(value) ?? true);
    case 'prefix':
      return value.startsWith(String(rule.text));
    case 'infix':
      return value.includes(String(rule.text));
    case 'suffix':
      return value.endsWith(String(rule.text));
    default:
      return true;
  }
}

/** Whether `value` may pass. A refinement is taken to pass, since the user's code must not run before the guards. */
export function mayPass(rules: readonly Rule[] = [], value: unknown): boolean {
  const tidied = typeof value === 'string' && rules.some(({ kind }) => kind === 'change');
  const forms = tidied ? [value, value.trim()].flatMap((it) => [it, it.toLowerCase(), it.toUpperCase()]) : [value];
  return withImplied(rules).every((rule) => forms.some((form) => keeps(rule, form)));
}
