import { tsc } from '../harness/compilers';
import { useProject } from '../harness/project';

const project = useProject((project) => {
  project.unpack();
  project.borrow('eslint', '@types/node');
  project.write('wrong.mjs', "import { guard } from 'proviso';\nguard(({ input }) => input.sort());\n");
});

test.each([
  ['import.mjs', "import proviso from 'proviso/eslint'; export default [proviso.configs.recommended];"],
  ['require.cjs', "module.exports = [require('proviso/eslint').configs.recommended];"],
  ['default.cjs', "module.exports = [require('proviso/eslint').default.configs.recommended];"],
])('ESLint loads the plugin from %s', (file, config) => {
  project().write(file, config);
  const script = `new (require('eslint').ESLint)({ overrideConfigFile: '${file}' }).lintFiles('wrong.mjs')
    .then(([{ messages }]) => console.log(messages.map(({ message }) => message).join()))`;
  expect(project().node('--eval', script)).toBe(
    'This condition reorders input in place. Write [...input].sort(…) to work on a copy.\n',
  );
});

test("the default export fits ESLint's types", () => {
  const config = `import { defineConfig } from 'eslint/config';
    import proviso from 'proviso/eslint';
    export default defineConfig(proviso.configs.recommended, { plugins: { proviso } });`;
  for (const file of ['typed.mts', 'typed.cts']) project().write(file, config);
  expect(() => tsc(project(), 'typescript', ['typed.mts', 'typed.cts'], { noEmit: true })).not.toThrow();
});
