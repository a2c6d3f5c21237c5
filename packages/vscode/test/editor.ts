import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, Registry, type IGrammar, type IRawGrammar } from 'vscode-textmate';
import manifest from '../package.json';
import { grammarFor } from '../src/grammar';

export const languages = {
  typescript: 'source.ts',
  tsx: 'source.tsx',
  javascript: 'source.js',
  jsx: 'source.js.jsx',
};
export type Language = keyof typeof languages;

const read = (name: string) => readFileSync(require.resolve(name));
const onigLib = loadWASM(read('vscode-oniguruma/release/onig.wasm')).then(() => ({
  createOnigScanner,
  createOnigString,
}));

/** VS Code's tokenizer, with its grammars and Dark+ theme, and the given contributions of the manifest. */
function editor(contributions: typeof manifest.contributes.grammars) {
  const registry = new Registry({
    onigLib,
    theme: { settings: JSON.parse(read('tm-themes/themes/dark-plus.json').toString()).tokenColors },
    getInjections: (scope) => contributions.filter((it) => it.injectTo.includes(scope)).map((it) => it.scopeName),
    loadGrammar: async (scopeName) => {
      const injection = contributions.find((it) => it.scopeName === scopeName);
      if (injection) return { scopeName, ...grammarFor(injection.injectTo[0]!) } as unknown as IRawGrammar;
      const [language] = Object.entries(languages).find(([, scope]) => scope === scopeName)!;
      return JSON.parse(read(`tm-grammars/grammars/${language}.json`).toString());
    },
  });
  return async (source: string, language: Language = 'typescript') =>
    tokenize(source, (await registry.loadGrammar(languages[language]))!, registry.getColorMap());
}

function tokenize(source: string, grammar: IGrammar, colours: string[]) {
  let state = INITIAL;
  return source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    const styles = grammar.tokenizeLine2(line, state).tokens;
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => {
      // Pairs of a start and a style, which has the weight in bit 12 and the colour in bits 15 to 23.
      let style = 0;
      for (let i = 0; i < styles.length && styles[i]! <= startIndex; i += 2) style = styles[i + 1]!;
      const text = line.slice(startIndex, endIndex);
      return { text, scopes, bold: (style & (1 << 12)) !== 0, colour: colours[(style >>> 15) & 0x1ff] };
    });
  });
}

export const withExtension = editor(manifest.contributes.grammars);
export const withoutExtension = editor([]);
