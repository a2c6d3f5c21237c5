import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { compilerFor } from './compile.mjs';

const fromRoot = (pattern) => path.resolve(pattern.replace('<rootDir>', '.'));

function jestProjects() {
  const exports = {};
  compilerFor({ module: 'commonjs', target: 'ES2022' })(path.resolve('jest.config.ts'), false)(exports);
  return exports.default.projects;
}

function testFiles(pattern) {
  const folder = fromRoot(pattern.replace('/**/*.test.ts', ''));
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  return names.filter((name) => name.endsWith('.test.ts')).map((name) => path.join(folder, name));
}

/** Gives a function from an import to the file that it means, or to `undefined` for a third party's module. */
function resolverFor(moduleNameMapper) {
  const known = new Map();
  function resolve(name, folder) {
    for (const [pattern, target] of Object.entries(moduleNameMapper)) {
      if (!new RegExp(pattern).test(name)) continue;
      const mapped = name.replace(new RegExp(pattern), target);
      return mapped.startsWith('.') ? resolve(mapped, folder) : fromRoot(mapped);
    }
    if (!name.startsWith('.')) return undefined;
    const file = path.resolve(folder, name);
    return existsSync(`${file}.ts`) ? `${file}.ts` : path.join(file, 'index.ts');
  }
  return (name, folder) => {
    if (!known.has(folder)) known.set(folder, new Map());
    const files = known.get(folder);
    if (!files.has(name)) files.set(name, resolve(name, folder));
    return files.get(name);
  };
}

/** A suite is one test file in one of Jest's projects. Its id is `<project> <path>`. */
export function findSuites() {
  return jestProjects().flatMap(({ displayName, testMatch, transform, moduleNameMapper, setupFilesAfterEnv }) => {
    const project = {
      compile: compilerFor(transform['\\.ts$'][1].tsconfig),
      resolve: resolverFor(moduleNameMapper),
      // isolation.mjs releases the storages here, also when a suite stops early.
      setup: setupFilesAfterEnv.filter((file) => !file.endsWith('release-storages.ts')).map(fromRoot),
    };
    return testMatch
      .flatMap(testFiles)
      .map((file) => ({ id: `${displayName} ${path.relative('.', file)}`, file, project }));
  });
}
