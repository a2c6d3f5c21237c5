// Takes out of a function's source what test tools put in: Istanbul's counters, and Vite's names for imported modules.
const COUNTER = 'cov_\\w+(?:\\(\\))?\\.[sfb](?:\\[\\d+\\])+\\+\\+';
const COUNTED_EXPRESSION = new RegExp(`\\((?:${COUNTER},\\s*)+`, 'g');
const COUNTED_ARROW = new RegExp(`(?<==>\\s*)\\{(?:\\s*${COUNTER};){2}\\s*return\\b\\s*`, 'g');
const COUNTED_STATEMENT = new RegExp(
  `\\s*else\\s*\\{\\s*${COUNTER};\\s*\\}|(?:\\n\\s*)?${COUNTER};(?=\\n)|${COUNTER};`,
  'g',
);
const IMPORTED = /\(0,\s*__vi(?:te_ssr)?_import_\d+__\.([\w$]+)\)|__vi(?:te_ssr)?_import_\d+__\./g;
// Comments, strings and regular expressions are matched whole, because a bracket within them closes nothing.
const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\])*\1|(?<=(?:^|[(,=:!&|?]|return)\s*)\/(?:\\.|[^/\n])+\/|[^]/g;

/** The text up to the bracket that closes it, and the part of that text which stands in no further bracket. */
function enclosed(text: string): { inner: string; outermost: string } {
  let depth = 0;
  let outermost = '';
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.length > 1) continue;
    if (')]}'.includes(token) && depth-- === 0) return { inner: text.slice(0, index), outermost };
    if (depth === 0) outermost += token;
    if ('([{'.includes(token)) depth++;
  }
  return { inner: text, outermost };
}

/** Rewrites each bracket that begins with `opening`, the last first, so that the earlier ones keep their places. */
function unwrap(source: string, opening: RegExp, rewrite: (inner: string, outermost: string) => string): string {
  return [...source.matchAll(opening)].reduceRight((text, { 0: { length }, index }) => {
    const { inner, outermost } = enclosed(text.slice(index + length));
    return text.slice(0, index) + rewrite(inner, outermost) + text.slice(index + length + inner.length + 1);
  }, source);
}

export function asWritten(source: string): string {
  const named = source.replace(IMPORTED, '$1');
  if (!named.includes('cov_')) return named;
  // A conditional, an assignment or a sequence needs its parentheses.
  const bare = unwrap(named, COUNTED_EXPRESSION, (inner, outermost) =>
    /\s\?\s|\s=\s|,/.test(outermost) ? `(${inner})` : inner,
  );
  return unwrap(bare, COUNTED_ARROW, (inner, outermost) => {
    if (/;\s*\S/.test(outermost)) return `{ return ${inner}}`;
    const body = inner.trimEnd().replace(/;$/, '');
    return /^(\{|$)/.test(body) ? `(${body || 'undefined'})` : body;
  }).replace(COUNTED_STATEMENT, '');
}
