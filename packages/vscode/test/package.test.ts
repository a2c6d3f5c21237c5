import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { readZip } from '@vscode/vsce/out/zip';
import manifest from '../package.json';
import snippets from '../snippets.json';
import { grammarFor } from '../src/grammar';

const folder = mkdtempSync(join(tmpdir(), 'proviso-vsix-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the .vsix holds what the manifest contributes, and no sources', async () => {
  const vsix = join(folder, 'proviso.vsix');
  execFileSync('npm', ['run', 'vsix', '--', '--out', vsix], { cwd: join(__dirname, '..'), stdio: 'pipe' });

  const files = await readZip(vsix, () => true);
  const packed = (path: string) => JSON.parse(files.get(posix.join('extension', path).toLowerCase())!.toString());

  expect([...files.keys()].sort()).toEqual([
    '[content_types].xml',
    'extension.vsixmanifest',
    'extension/dist/js.jsx.tmlanguage.json',
    'extension/dist/js.tmlanguage.json',
    'extension/dist/ts.tmlanguage.json',
    'extension/dist/tsx.tmlanguage.json',
    'extension/license.txt',
    'extension/package.json',
    'extension/readme.md',
    'extension/snippets.json',
  ]);
  expect(files.get('extension/license.txt')!.toString()).toMatch(/^MIT License/);
  for (const { path } of manifest.contributes.snippets) expect(packed(path)).toEqual(snippets);
  for (const { path, scopeName, injectTo } of manifest.contributes.grammars) {
    expect(packed(path)).toEqual({ scopeName, ...grammarFor(injectTo[0]!) });
  }
}, 180_000);
