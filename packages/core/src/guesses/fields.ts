import { chainOf, sourceOf } from '#values/classes';

/** Comments, strings, templates and regular expressions, any of which may hold a quote or a `#`. */
const TEXT = /\/\/.*|\/\*[^]*?\*\/|(["'])(\\.|[^\\\n])*?\1|`(\\[^]|[^\\])*?`|(?<=[=(,:]\s*)\/(\\.|[^\\\n])+?\//g;
/** An `accessor` keeps its value in a private field. The rest is what compilers make of such fields for older targets. */
const FIELD =
  /(?<=[;{}\s])(?<!static\s+(accessor\s*)?)(#[^\s(]+?\s*[=;}\n]|accessor\s+[\w$#])|private_?field_?init\w*\(_?this(?![^)]*et: [gs]et_)|__privateAdd\(this,(?!\s*\w*_instances)|(?<![.\w])_[^\s.]+\.set\(this,/i;

export function classWithPrivateFields(prototype: object): object | undefined {
  return chainOf(prototype.constructor).find(
    (link) => typeof link === 'function' && FIELD.test(sourceOf(link).replace(TEXT, '')),
  );
}

/** A bound copy of the method, a spy or a MobX action still calls the method, and none of them is an arrow. */
export function isArrow(value: unknown): boolean {
  return typeof value === 'function' && /^(async\s*)?(\(|[\w$]+\s*=>)/.test(sourceOf(value));
}

/** Whether the code of the object's classes gives it this field, as written or as a compiler lowers it. */
export function declaresField(prototype: object, key: string | symbol, value: unknown): boolean {
  const arrow = sourceOf(value);
  const code = chainOf(prototype.constructor)
    .flatMap((link) => (typeof link === 'function' ? sourceOf(link) : []))
    .join();
  if (typeof key === 'symbol') return code.includes(arrow);
  const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const name = `["']?${literal(key)}["']?`;
  const assigned = `(?:this\\d*[.[]|[{};\\n]\\s*)${name}\\]?\\s*=(?![=>]|\\s*this\\.${name}\\.bind\\b)`;
  const defined = `this\\d*\\)?,\\s*["']${name},`;
  return new RegExp(`${assigned}|${defined}|(?:\\]\\s*=|${name}:)\\s*${literal(arrow)}`).test(code);
}
