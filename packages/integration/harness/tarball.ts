import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, filesIn, manifestOf } from './checkout';
import { run } from './run';

const cache = join(__dirname, '../node_modules/.cache/tarballs');

/** The path of the built library as `npm pack` packs it. Test files, each in its own process, share one packing. */
export function tarball(): string {
  if (!existsSync(join(checkout, 'dist'))) throw new Error('There is no dist/ to pack. Run the build script first.');
  const manifest = manifestOf(checkout);
  const contents = [...manifest.files, 'package.json', 'README.md', 'LICENSE'].filter((entry) =>
    existsSync(join(checkout, entry)),
  );
  const packed = join(cache, `${fingerprint(contents)}.tgz`);
  if (existsSync(packed)) return packed;

  mkdirSync(cache, { recursive: true });
  const stage = mkdtempSync(join(cache, 'stage-'));
  try {
    for (const entry of contents) cpSync(join(checkout, entry), join(stage, entry), { recursive: true });
    // npm 10 runs `prepare` in spite of --ignore-scripts, which would rebuild dist/ under the other tests.
    delete manifest.scripts.prepare;
    writeFileSync(join(stage, 'package.json'), JSON.stringify(manifest, null, 2));
    const name = run('npm', ['pack', '--ignore-scripts', '--silent'], { cwd: stage }).trim();
    renameSync(join(stage, name), packed);
  } finally {
    rmSync(stage, { recursive: true });
  }
  return packed;
}

function fingerprint(contents: string[]): string {
  const hash = createHash('sha256');
  for (const entry of contents) {
    const path = join(checkout, entry);
    const files = statSync(path).isDirectory() ? filesIn(path, /./).map((file) => join(path, file)) : [path];
    for (const file of files) {
      const { size, mtimeMs } = statSync(file);
      hash.update(`${file} ${size} ${mtimeMs}\n`);
    }
  }
  return hash.digest('hex').slice(0, 16);
}
