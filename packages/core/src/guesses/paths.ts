// Reads from a condition's source which parts of its subject it looks at.
import { memoized } from '#values/memo';
import { bracketAt, codeOf, LEADING_NAME, NAME, parameterTexts } from './code';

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
  const name = LEADING_NAME.exec(pattern)?.[1]?.replaceAll('$', '\\$');
  if (name === undefined) return [];
  const uses = code.matchAll(new RegExp(`(?<![\\w$]|[^.]\\.)${name}(?![\\w$])((?:${STEP})*)`, 'gu'));
  return [...uses].map(([, steps]) => [
    ...start,
    ...[...steps!.matchAll(new RegExp(STEP, 'gu'))].map(([, key, index]) => (key ?? index)!),
  ]);
}

/** The paths that a function reads of its first parameter, or of `this` if it has none. */
export const pathsRead = /* @__PURE__ */ memoized((source): Path[] => {
  const code = codeOf(source);
  const [pattern = 'this'] = parameterTexts(code);
  // Its first mention is the declaration.
  const body = pattern === 'this' ? code : code.slice(code.indexOf(pattern) + pattern.length);
  return [...new Map(usesOf(body, pattern, []).map((path) => [path.join(), path])).values()];
});
