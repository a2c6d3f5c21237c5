/** How much of a form `readForm` accepts. */
export interface FormLimits {
  /** The number of values in the form, counting a list's skipped positions. 1,000 by default. */
  readonly fields?: number;
  /** The number of parts in a name: `order.lines[0]` has three. 10 by default, and never more than 500. */
  readonly depth?: number;
  /** The highest position in a list. 999 by default. */
  readonly index?: number;
}

export type Sent = string | File;

/** What was sent under one name, and under the names nested in it. */
export interface Field {
  readonly values: Sent[];
  readonly children: Map<string, Field>;
  /** Its name ended in `[]`. */
  list?: true;
}

/** The whole form is refused. `readForm` turns this into a violation. */
export class UnreadableForm extends Error {}

export function emptyField(): Field {
  return { values: [], children: new Map() };
}

export function tooManyFields(limit: number): UnreadableForm {
  return new UnreadableForm(`The form has more than ${limit} fields.`);
}

/** Arranges a form's entries by their names. `isWhole` knows the names in which a dot is only a dot. */
export function collectFields(
  entries: Iterable<[string, Sent]>,
  limits: Required<FormLimits>,
  isWhole: (name: string) => boolean,
): { root: Field; count: number } {
  const root = emptyField();
  let count = 0;
  for (const [name, value] of entries) {
    // React's own, for forms that are submitted before or without JavaScript.
    if (name.startsWith('$ACTION_')) continue;
    if (++count > limits.fields) throw tooManyFields(limits.fields);
    // The `dirname` of an input named `tags[]`.
    if (name.endsWith('[].dir') && isDirection(value) && !isWhole(name)) continue;
    const list = name.endsWith('[]') && !isWhole(name);
    const parts = isWhole(name) ? [name] : split(list ? name.slice(0, -2) : name, limits.depth);
    if (parts.includes('__proto__')) continue;
    const field = parts.reduce(childOf, root);
    // A browser sends each line break as CRLF, but counted it as one character for `maxlength`.
    field.values.push(typeof value === 'string' ? withLineFeeds(value) : value);
    if (list) field.list = true;
  }
  return { root, count };
}

/** In pieces, since replacing millions of line breaks at once takes many times the memory of the text. */
function withLineFeeds(text: string): string {
  if (!text.includes('\r\n')) return text;
  const pieces: string[] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = start + 65_536;
    if (text[end] === '\n') end++;
    pieces.push(text.slice(start, end).split('\r\n').join('\n'));
  }
  return pieces.join('');
}

export function isDirection(value: Sent): boolean {
  return value === 'ltr' || value === 'rtl';
}

export function isBlankValue(value: Sent): boolean {
  if (typeof value === 'string') return value.trim() === '';
  // A file input with nothing chosen has no file name, for which React and Next.js make one up.
  return value.size === 0 && ['', 'blob', 'undefined'].includes(value.name);
}

export function isBlank(field: Field): boolean {
  return field.values.every(isBlankValue) && [...field.children.values()].every(isBlank);
}

function childOf(parent: Field, key: string): Field {
  const child = parent.children.get(key) ?? emptyField();
  parent.children.set(key, child);
  return child;
}

function split(name: string, depth: number): string[] {
  const dotted = `.${name}`;
  const part = /\.([^.[\]]+)|\[([^[\]]+)\]/y;
  const parts: string[] = [];
  while (part.lastIndex < dotted.length) {
    const match = part.exec(dotted);
    if (!match) {
      throw new UnreadableForm(
        `The field name ${JSON.stringify(name.slice(0, 60))} cannot be read. Write it like lines[0].price or tags[].`,
      );
    }
    if (parts.push((match[1] ?? match[2])!) > depth) {
      throw new UnreadableForm(`A field name is nested more than ${depth} deep.`);
    }
  }
  return parts;
}
