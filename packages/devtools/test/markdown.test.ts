import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { withContract } from 'proviso';
import { describeContracts } from 'proviso/devtools';
import { defineGuard } from 'proviso/extend';
import { z } from 'zod';

const parser = new MarkdownIt({ html: true, linkify: true });

/** What a reader sees of a page, and the markup apart from text and code. */
function render(page: string) {
  const tokens = parser.parse(page, {}).flatMap((token) => token.children ?? [token]);
  const isContent = ({ type }: { type: string }) => ['text', 'code_inline', 'fence'].includes(type);
  return {
    markup: tokens.filter((token) => !isContent(token)).map(({ type }) => type),
    seen: tokens.map(({ content }) => content).join(''),
    blocks: tokens.filter(({ type }) => type === 'fence').map(({ content }) => content),
  };
}

const pageOf = (options: object) => describeContracts(withContract(() => 1, { name: 'f', ...options }));
const sourced = (source: string) => defineGuard({ name: 'custom', source, check: () => true });
const unspaced = (text: string) => text.replace(/\s|↵/g, '');

const places: Record<string, (text: string) => string> = {
  'a label': (text) => pageOf({ requires: { [text]: () => true } }),
  'a layer': (text) => pageOf({ layer: text, requires: () => true }),
  'a name': (text) => pageOf({ name: text, requires: () => true }),
  'a field of a schema': (text) => pageOf({ requires: z.object({ [text]: z.string() }) }),
  "a schema's description": (text) => pageOf({ requires: z.string().describe(text) }),
  "a refinement's message": (text) => pageOf({ requires: z.string().refine(() => true, text) }),
};

const markdown = fc
  .array(
    fc.constantFrom(
      ...'`*_[]()<>&|~#!\\$-+=:/.@{} \n'.split(''),
      ...['```', '~~~', '**', '~~', '\n\n', '  \n', '\n# ', '\n- ', '\n> ', '\n    ', '\n---\n', '\n1. ', 'a', 'é'],
      ...['<b>', '</code>', '<!--', '&amp;', '&#35;', '[a](b)', '![a](b)', '[a]: b', '|-|'],
      ...['https://example.com', 'www.example.com', 'example.com', 'a@example.com', '//example.com'],
    ),
    { minLength: 1, maxLength: 8 },
  )
  .map((pieces) => pieces.join(''))
  .filter((text) => text.trim() !== '');
const settings = { seed: 7, numRuns: 150 };

test.each(Object.entries(places))('%s stays text', (_, page) => {
  const plain = render(page('PLAIN'));
  fc.assert(
    fc.property(markdown, (text) => {
      const { markup, seen } = render(page(text));
      expect(markup).toEqual(plain.markup);
      expect(unspaced(seen)).toBe(unspaced(plain.seen.replaceAll('PLAIN', () => text)));
    }),
    settings,
  );
});

test('source stays code', () => {
  const plain = render(pageOf({ requires: sourced('PLAIN') }));
  fc.assert(
    fc.property(markdown, (source) => {
      const { markup, seen } = render(pageOf({ requires: sourced(source) }));
      expect(markup).toEqual(plain.markup);
      expect(unspaced(seen)).toBe(unspaced(plain.seen.replace('PLAIN', () => source)));
    }),
    settings,
  );
});

test('source of several lines keeps its lines and their relative indentation', () => {
  const source = '() => {\n      // ```\n\n      return true;\n    }';
  expect(render(pageOf({ requires: sourced(source) })).blocks).toEqual(['() => {\n  // ```\n\n  return true;\n}\n']);
});

test('characters that would reorder or hide text are spelled out', () => {
  const { seen } = render(pageOf({ requires: { 'a\u202eb': sourced('c\u2066d\u0000') } }));
  expect(seen).toContain('“a\\u202eb”: c\\u2066d\\u0000');
});
