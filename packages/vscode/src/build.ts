import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../package.json';
import { grammarFor } from './grammar';

for (const { scopeName, path, injectTo } of manifest.contributes.grammars) {
  const file = join(__dirname, '..', path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify({ scopeName, ...grammarFor(injectTo[0]!) }, null, 2));
}
