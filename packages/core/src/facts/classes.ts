import { bodyCodeOf } from './async';
import { codeOf, textOf, type Subject } from './code';
import { literally } from './patterns';

/** An `accessor` keeps its value in a private field. The rest is what compilers make of such fields for older targets. */
const PRIVATE_FIELD =
  /(?<=[;{}\s])(?<!static\s+(accessor\s*)?)(#[^\s(]+?\s*[=;}\n]|accessor\s+[\w$#])|private_?field_?init\w*\(_?this(?![^)]*et: [gs]et_)|__privateAdd\(this,(?!\s*\w*_instances)|(?<![.\w])_[^\s.]+\.set\(this,/i;

export function hasPrivateFields(target: Subject): boolean {
  return PRIVATE_FIELD.test(codeOf(target));
}

/**
 * Whether `written` says `new Money(…)` and means the class `original` as written, not the class that we put in its place.
 * Some compilers do that: esbuild with standard decorators, SWC and Babel with legacy ones. The others leave the class
 * without a name, or use an alias within it.
 */
export function isConstructedBy(original: Subject): (written: Subject) => boolean {
  const name = /^(?:class|function)\s+(?!extends\b)([\w$]+)/.exec(codeOf(original))?.[1];
  return (written) => !!name && new RegExp(`\\bnew\\s+${literally(name)}(?![\\w$.])`).test(bodyCodeOf(written));
}

/** Whether the class gives its instances this arrow function as a field, as written or as a compiler lowers it. */
export function declaresField(target: Subject, key: string | symbol, arrow: Subject): boolean {
  const kept = typeof key === 'string' ? key : undefined;
  const code = codeOf(target, kept);
  const has = (pattern: string): boolean => new RegExp(pattern).test(code);
  const holdsArrow = (before: string): boolean =>
    textOf(target).includes(textOf(arrow)) && has(before + literally(codeOf(arrow, kept)));
  if (kept === undefined) return holdsArrow('');
  const name = `["']?${literally(kept)}["']?`;
  const assigned = `(?:this\\d*[.[]|[{};\\n]\\s*)${name}\\]?\\s*=(?![=>]|\\s*this\\.${name}\\.bind\\b)`;
  return has(`${assigned}|this\\d*\\)?,\\s*"${name},`) || holdsArrow(`(?:\\]\\s*=|${name}:)\\s*`);
}
