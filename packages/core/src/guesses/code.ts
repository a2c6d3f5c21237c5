// Reads names out of source text.
import { chainOf, sourceOf } from '#values/classes';

export const NAME = '[\\p{ID_Start}$_][\\p{ID_Continue}$]*';
export const LEADING_NAME = new RegExp(`^(?:\\.\\.\\.)?(${NAME})`, 'u');
const LONE_PARAMETER = new RegExp(`^(?:async\\s+)?(${NAME})\\s*=>`, 'u');
const CONSTRUCTOR = /(?<![.\w$])constructor\s*\(/;
const FORWARDING_CONSTRUCTOR = /constructor\s*\((\.\.\.[\w$]+)?\)\s*\{\s*super\(\.\.\.[\w$]+\)/;
const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

let clean: ((source: string) => string) | undefined;

/** Test tools rewrite functions. Taking their changes out again is left out of a production bundle. */
export function cleanSourceBy(cleaner: typeof clean): void {
  clean = cleaner;
}

export function asWritten(source: string): string {
  return clean?.(source) ?? source;
}

export function codeOf(source: string): string {
  return asWritten(source).replace(COMMENT_OR_STRING, '');
}

/** The comma-separated parts within the bracket that opens at `start`, and the code after it. */
export function bracketAt(code: string, start: number): { parts: string[]; rest: string } {
  const parts = [''];
  let depth = 0;
  let index = start + 1;
  while (index < code.length) {
    const character = code[index++]!;
    if ('([{'.includes(character)) depth++;
    if (')]}'.includes(character) && depth-- === 0) break;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  // Any other empty part is a hole in an array pattern, and keeps its place.
  if (!parts.at(-1)!.trim()) parts.pop();
  return { parts: parts.map((part) => part.trim()), rest: code.slice(index) };
}

export function parameterTexts(code: string): string[] {
  const lone = LONE_PARAMETER.exec(code)?.[1];
  if (lone !== undefined) return [lone];
  const opening = (/^class\b/.test(code) ? CONSTRUCTOR : /[([]/).exec(code);
  if (opening === null) return [];
  const { parts, rest } = bracketAt(code, opening.index + opening[0].length - 1);
  // A computed key comes before the parameters, and compilers put parentheses of their own into it.
  return opening[0] === '[' ? parameterTexts(rest) : parts;
}

function passesArgumentsOn(code: string): boolean {
  if (!/^class\b/.test(code)) return /\{\s*\[native code\]\s*\}$/.test(code);
  // The class that replaces a decorated one never calls super.
  const standsIn = /^class\s+([\w$]+\s+)?extends\b/.test(code) && !/\bsuper\s*\(/.test(code);
  // Compilers write a forwarding constructor to initialise fields.
  return standsIn || !CONSTRUCTOR.test(code) || FORWARDING_CONSTRUCTOR.test(code);
}

// A guard that logs arguments asks on every call.
const knownParameters = new WeakMap<object, readonly (string | undefined)[]>();

/**
 * The parameter names of a function; `undefined` stands for a destructured parameter.
 * A class with no constructor of its own takes those of its parent's.
 */
export function parametersOf(fn: object): readonly (string | undefined)[] {
  let names = knownParameters.get(fn);
  if (names === undefined) {
    const codes = chainOf(fn).flatMap((link) => (typeof link === 'function' ? codeOf(sourceOf(link)) : []));
    const texts = parameterTexts(codes.find((code) => !passesArgumentsOn(code)) ?? '');
    knownParameters.set(fn, (names = texts.map((text) => LEADING_NAME.exec(text)?.[1])));
  }
  return names;
}

/** The names that `code` reads at the end of `path`, starting from the value bound to `pattern`. */
function namesRead(code: string, pattern: string, path: readonly string[]): string[] {
  if (!pattern.startsWith('{')) {
    const root = LEADING_NAME.exec(pattern)?.[1];
    if (root === undefined) return [];
    const access = [root.replaceAll('$', '\\$'), ...path, `(${NAME})`].join('\\s*\\??\\.');
    return [...code.matchAll(new RegExp(`(?<![\\w$]|[^.]\\.)${access}`, 'gu'))].map((match) => match[1]!);
  }
  return bracketAt(pattern, 0).parts.flatMap((property) => {
    const key = LEADING_NAME.exec(property)?.[1];
    if (key === undefined) return [];
    if (path.length === 0) return [key];
    return key === path[0] ? namesRead(code, property.replace(/^[^:=]*:\s*/, ''), path.slice(1)) : [];
  });
}

/** The properties that a function reads of its first parameter, or of what lies at `path` within that. */
export function propertiesRead(source: string, path: readonly string[] = []): string[] {
  const code = codeOf(source);
  return [...new Set(namesRead(code, parameterTexts(code)[0] ?? 'this', path))];
}

/** Whether a function calls another. Only then can it have called `forAll`. */
export function makesCalls(source: string): boolean {
  return /[\w$\])>.]\(/.test(source.replace(/^[^(=]*\(/, ''));
}
