import { bodyCodeOf } from './async';
import { codeOf, textOf, type Subject } from './code';
import { literally } from './patterns';

/** An `accessor` keeps its value in a private field. The rest is what compilers make of such fields for older targets. */
const PRIVATE_FIELD =
  /(?<=[;{}\s])(?<!static\s+(accessor\s*)?)(#[^\s(]+?\s*[=;}\n]|accessor\s+[\w$#])|private_?field_?init\w*\(_?this(?![^)]*et: [gs]et_)|__privateAdd\(this,(?!\s*\w*_instances)|(?<![.\w])_[^\s.]+\.set\(this,/i;

export function hasPrivateFields(target: Subject): boolean {
  return PRIVATE_FIELD.test(codeOf(target));
}

/** A minifier gives a class and a variable within it one name. `before` is the code up to a use of that name. */
function isShadowed(name: string, before: string): boolean {
  // What stands in brackets that have closed goes, except for a list of parameters or a pattern.
  const scopes = [''];
  for (const [piece] of before.matchAll(/[^(){}]+|./g)) {
    if (piece === '(' || piece === '{') scopes.push(piece);
    else if (piece !== ')' && piece !== '}') scopes.push(scopes.pop()! + piece);
    else {
      const [inner, outer] = [scopes.pop()!.slice(1), scopes.pop() ?? ''];
      if (piece === ')') scopes.push(`${outer}(${inner.includes('=>') ? '' : inner.replace(/[()]/g, ' ')})`);
      else scopes.push(/\)\s*(=>\s*)?$/.test(outer) ? outer.replace(/\([^(]*$/, ';') : `${outer}[${inner}]`);
    }
  }
  const word = `(?<![\\w$.])${name}(?![\\w$.])`;
  const parameter = `(?<!\\b(?:if|while|switch)\\s*)\\([^()]*${word}[^()]*\\)\\s*(?:\\{|=>)`;
  const variable = `\\b(?:let|const|var)\\s*(?:\\[[^=]*)?${word}|${word}\\s*=(?!=)`;
  return new RegExp(`${parameter}|${variable}`).test(scopes.join(''));
}

/**
 * Whether `written` says `new Money(…)` and means the class `original` as written, not the class that we put in its place.
 * Some compilers do that: esbuild with standard decorators, SWC and Babel with legacy ones. The others leave the class
 * without a name, or use an alias within it.
 */
export function isConstructedBy(original: Subject): (written: Subject) => boolean {
  const name = /^(?:class|function)\s+(?!extends\b)([\w$]+)/.exec(codeOf(original))?.[1];
  if (name === undefined) return () => false;
  const construction = new RegExp(`\\bnew\\s+${literally(name)}(?![\\w$.])`, 'g');
  return (written) => {
    const code = bodyCodeOf(written);
    return [...code.matchAll(construction)].some(({ index }) => !isShadowed(literally(name), code.slice(0, index)));
  };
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
