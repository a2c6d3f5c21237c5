// Tells the code of a function from its comments, strings, templates and regular expressions.
import { sourceOf } from '#values/classes';
import { asWritten } from '#values/written-source';

/** A function, or the source text of one. */
export type Subject = object | string;

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|(?<=[\w$)\]])\[(["'])([a-z_$][\w$]*)\1\]|(["'])((?:\\[^]|(?!\3)[^\\\n])*)\3|[`/(){}]/gi;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^\\`$])*(?:`|\$\{)/y;
const REGULAR_EXPRESSION = /(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\/[a-z]*/y;
const KEYWORD = /(?<![\w$.])(return|typeof|case|do|else|in|instanceof|void|delete|throw|yield|await|static)\s*$/;
const END_OF_VALUE = /([\p{ID_Continue}$)\]"]|\d\.|\+\+|--)\s*$/u;
const CONTROL = /(?<![\w$.])(if|for|while)\s*$/;

function matchAt(pattern: RegExp, source: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(source)?.[0] ?? '';
}

export function textOf(subject: Subject): string {
  return asWritten(typeof subject === 'string' ? subject : sourceOf(subject));
}

/**
 * The source without its comments, and with `""` for each string, piece of a template and regular expression.
 * A string that equals `key` stays. Bundlers write `module["name"]` for an import, so that becomes `module.name`.
 */
export function codeOf(subject: Subject, key?: string): string {
  const source = textOf(subject);
  /** For each open bracket: what stood before it, or `${`. */
  const open: string[] = [];
  let [code, before, from] = ['', '', 0];
  const follows = (pattern: RegExp, text = before): boolean => pattern.test(text.slice(-40));
  for (;;) {
    TOKEN.lastIndex = from;
    const found = TOKEN.exec(source);
    const plain = source.slice(from, found?.index);
    code += plain;
    if (found === null) return code;
    const { 0: token, 2: name, 4: string, index } = found;
    before = plain.trimEnd() || before;
    from = index + token.length;
    const afterValue = (): boolean => follows(END_OF_VALUE) && !follows(KEYWORD);
    const opener = token === ')' || token === '}' ? open.pop() : undefined;
    let shown = token;
    if (name !== undefined) shown = afterValue() ? `.${name}` : name === key ? token : '[""]';
    else if (string !== undefined) shown = string === key ? `"${key}"` : '""';
    else if (token.length > 1) shown = token.includes('\n') ? '\n' : ' ';
    else if (token === '`' || opener === '${') {
      const text = matchAt(TEMPLATE_TEXT, source, from);
      from += text.length;
      shown = `${opener ? ')+' : ''}""${text.endsWith('{') ? '+(' : ''}`;
      if (text.endsWith('{')) open.push('${');
    } else if (token === '/' && !afterValue()) {
      const { length } = matchAt(REGULAR_EXPRESSION, source, from);
      from += length;
      if (length > 0) shown = '""';
    } else if (token === '(' || token === '{') open.push(before);
    code += shown;
    // A statement begins after `if (…)`, so a slash there does not divide.
    before = token === ')' && follows(CONTROL, opener ?? '') ? ';' : shown.trim() || before;
  }
}
