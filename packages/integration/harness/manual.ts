import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { checkout, filesIn, read } from './checkout';

export interface Block {
  /** The line of the opening fence. */
  readonly line: number;
  readonly language: string;
  readonly code: string;
  /** The file that the block quotes, from `file=` on its fence. */
  readonly file: string | undefined;
  /** The name by which the page's other blocks import this one, from a first line such as `// item.ts`. */
  readonly savedAs: string | undefined;
  /** The `text` block directly after it. */
  readonly output: string | undefined;
}

export interface Page {
  readonly path: string;
  /** All that the page sets as code, inline or in a block. */
  readonly code: string;
  readonly blocks: Block[];
  readonly links: string[];
  readonly anchors: string[];
}

const markdown = new MarkdownIt({ html: true });

/** `path` is relative to the checkout. */
export function readPage(path: string): Page {
  const tokens = markdown.parse(read(checkout, path), {});
  const spans = tokens.flatMap((token) => token.children ?? []);
  const blocks = tokens.flatMap(({ type, info, content, map }, index) => {
    if (type !== 'fence') return [];
    const next = tokens[index + 1];
    return {
      line: map![0] + 1,
      language: info.trim().split(/\s/)[0]!,
      code: content,
      file: /\bfile=(\S+)/.exec(info)?.[1],
      savedAs: /^\/\/ ([\w.-]+\.ts)\n/.exec(content)?.[1],
      output: next?.type === 'fence' && next.info.trim() === 'text' ? next.content : undefined,
    };
  });
  const links = spans.flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []);
  const headings = tokens
    .filter((_, index) => tokens[index - 1]?.type === 'heading_open')
    .map((inline) => inline.children!.map((token) => token.content).join(''));
  const code = [...tokens, ...spans]
    .flatMap(({ type, content }) => (type === 'fence' || type === 'code_inline' ? content : []))
    .join('\n');
  return { path, code, blocks, links, anchors: anchorsOf(headings) };
}

// GitHub's rule, where a repeated heading gets a number.
function anchorsOf(headings: string[]): string[] {
  const slugs = headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

export function readManual(): Page[] {
  return ['README.md', ...filesIn(join(checkout, 'docs'), /\.md$/).map((file) => `docs/${file}`)].map(readPage);
}

export function isRunnable({ language, file }: Block): boolean {
  return /^(m?ts|cts|tsx|typescript)$/.test(language) && file === undefined;
}
