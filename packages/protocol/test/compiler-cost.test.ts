import { join } from 'node:path';
import ts from 'typescript';

/** A ring of states with three steps each, and a chain that walks all of it. */
function walk(size: number): string {
  const each = (write: (n: number) => string) => Array.from({ length: size }, (_, n) => write(n)).join('\n');
  return `import { follows, protocol } from 'proviso/protocol';
    const steps = protocol({ initial: 's0', states: {
      ${each((n) => `s${n}: { on${n}: 's${(n + 1) % size}', off${n}: 's${n}', reset: 's0' },`)}
    } });
    @follows(steps)
    class Ring {
      ${each((n) => `on${n}(to: number) { return to; } off${n}(why: string) { return why; }`)}
      reset() {}
    }
    steps.begin(new Ring())${each((n) => `.off${n}('').on${n}(1)`)};`;
}

function instantiationsOf(source: string): number {
  const root = join(__dirname, '../../..');
  const file = join(__dirname, 'ring.ts');
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile);
  const base = ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options;
  const options = { ...base, pathsBasePath: root, lib: ['lib.es2022.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
  return program.getInstantiationCount();
}

test("the compiler's work is small for 30 states, and grows no faster than the protocol", () => {
  const [thirty, sixty] = [instantiationsOf(walk(30)), instantiationsOf(walk(60))];
  expect(thirty).toBeLessThan(15_000);
  expect(sixty).toBeLessThan(thirty * 2.2);
});
