// Jest runs this before the `bundle` project. It makes of the built package what a user's production build for browsers would.
import { resolve } from 'node:path';
import { build } from 'esbuild';

const root = resolve(import.meta.dirname, '..');

export default function bundle() {
  return build({
    stdin: { contents: "export * from 'proviso'; export * from 'proviso/extend';", resolveDir: root },
    outfile: resolve(root, 'node_modules/.cache/production-bundle.cjs'),
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'cjs',
    define: { 'process.env.NODE_ENV': '"production"' },
    tsconfigRaw: {},
  });
}
