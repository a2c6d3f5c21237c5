// Reads from a condition's source which parts of its subject it looks at.
import { codeOf, type Subject } from './code';
import { bracketAt, LEADING_NAME, literally, NAME, parameterTexts } from './patterns';

export type Path = readonly string[];

const STEP = `\\s*\\??\\.\\s*(${NAME})|(?:\\?\\.)?\\[(\\d+)\\]`;

/** Each use of the value that `pattern` binds, as the keys that lead there from `start`. */
function usesOf(code: string, pattern: string, start: Path): Path[] {
  if (/^[{[]/.test(pattern)) {
    return bracketAt(pattern, 0).parts.flatMap((part, index) => {
      if (part.startsWith('...')) return [];
      if (pattern.startsWith('[')) return usesOf(code, part, [...start, String(index)]);
      const key = LEADING_NAME.exec(part)?.[1];
      return key === undefined ? [] : usesOf(code, part.replace(/^[^:={]*:\s*/, ''), [...start, key]);
    });
  }
  const name = LEADING_NAME.exec(pattern)?.[1];
  if (name === undefined) return [];
  const uses = code.matchAll(new RegExp(`(?<![\\w$]|[^.]\\.)${literally(name)}(?![\\w$])((?:${STEP})*)`, 'gu'));
  return [...uses].map(([, steps]) => [
    ...start,
    ...[...steps!.matchAll(new RegExp(STEP, 'gu'))].map(([, key, index]) => (key ?? index)!),
  ]);
}

/** The paths that a function reads of its first parameter, or of `this` if it has none. */
export function pathsRead(condition: Subject): Path[] {
  const code = codeOf(condition);
  const [pattern = 'this'] = parameterTexts(code);
  // Its first mention is the declaration.
  const body = pattern === 'this' ? code : code.slice(code.indexOf(pattern) + pattern.length);
  return [...new Map(usesOf(body, pattern, []).map((path) => [path.join(), path])).values()];
}

/** The names that `code` reads at the end of `path`, starting from the value bound to `pattern`. */
function namesRead(code: string, pattern: string, path: Path): string[] {
  if (!pattern.startsWith('{')) {
    const root = LEADING_NAME.exec(pattern)?.[1];
    if (root === undefined) return [];
    const access = [literally(root), ...path, `(${NAME})`].join('\\s*\\??\\.');
    return [...code.matchAll(new RegExp(`(?<![\\w$]|[^.]\\.)${access}`, 'gu'))].map((match) => match[1]!);
  }
  return bracketAt(pattern, 0).parts.flatMap((property) => {
    const key = LEADING_NAME.exec(property)?.[1];
    if (key === undefined) return [];
    if (path.length === 0) return [key];
    return key === path[0] ? namesRead(code, property.replace(/^[^:=]*:\s*/, ''), path.slice(1)) : [];
  });
}

/** The properties that a function reads of its first parameter, or of that parameter's property `root`. */
export function propertiesRead(condition: Subject, root?: string): string[] {
  const code = codeOf(condition);
  return [...new Set(namesRead(code, parameterTexts(code)[0] ?? 'this', root ? [root] : []))];
}
