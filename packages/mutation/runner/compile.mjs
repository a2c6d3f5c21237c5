import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import { switches, withSwitches } from './switches.mjs';

const require = createRequire(import.meta.url);
const CACHE = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));
const { version } = require('typescript/package.json');

function transpile(file, tsconfig) {
  const source = readFileSync(file, 'utf8');
  const hash = createHash('sha256').update(JSON.stringify([source, tsconfig, version]));
  const cached = path.join(CACHE, hash.digest('hex'));
  if (!existsSync(cached)) {
    const ts = require('typescript');
    const { options } = ts.convertCompilerOptionsFromJson(tsconfig, '.');
    const { outputText } = ts.transpileModule(source, { compilerOptions: options, fileName: file });
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.${process.pid}`, outputText);
    renameSync(`${cached}.${process.pid}`, cached);
  }
  return readFileSync(cached, 'utf8');
}

/** The file of which a source in the sandbox, `.stryker-tmp/sandbox-…`, is the instrumented copy. */
const originalOf = (file) =>
  /^packages.(private.)?\w+.src/.test(path.relative('.', file))
    ? path.resolve('../..', path.relative('.', file))
    : file;

/** Gives a function that turns a TypeScript file into a CommonJS module function, once for each file. */
export function compilerFor(tsconfig) {
  const caches = { true: new Map(), false: new Map() };
  return (filename, instrumented) => {
    const compiled = caches[instrumented];
    if (!compiled.has(filename)) {
      const code = withSwitches(transpile(instrumented ? filename : originalOf(filename), tsconfig));
      const parameters = ['__switches', 'exports', 'require', '__filename', '__dirname'];
      compiled.set(filename, compileFunction(code, parameters, { filename }).bind(undefined, switches));
    }
    return compiled.get(filename);
  };
}
