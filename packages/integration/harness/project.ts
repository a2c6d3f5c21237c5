import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { checkout, manifestOf } from './checkout';
import { run, type RunOptions } from './run';
import { tarball } from './tarball';

/** The workspace folders whose installed packages a project can borrow. */
export const lenders = ['.', 'packages/integration', 'packages/examples/next-app'].map((path) => join(checkout, path));

export function installed(name: string): string | undefined {
  const path = lenders.map((lender) => join(lender, 'node_modules', name)).find((path) => existsSync(path));
  return path && realpathSync(path);
}

/** A user's project, in a temporary folder outside the checkout. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'proviso-')));

  path(...path: string[]): string {
    return join(this.folder, ...path);
  }

  write(path: string, content: string | object): void {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), typeof content === 'string' ? content : JSON.stringify(content));
  }

  copyScenario(name: string): void {
    cpSync(join(__dirname, '../scenarios', name), this.path(name), { recursive: true });
  }

  /** Installs the tarball and its dependencies without asking a registry. */
  unpack(): void {
    const cwd = this.path('node_modules/proviso');
    mkdirSync(cwd, { recursive: true });
    run('tar', ['-xzf', tarball(), '--strip-components=1'], { cwd });
    this.borrow(...Object.keys(manifestOf(cwd).dependencies));
  }

  /** Links packages that the workspace has installed. Nothing else of the workspace can be resolved from here. */
  borrow(...names: string[]): void {
    for (const name of names) {
      const source = installed(name);
      if (!source)
        throw new Error(
          `${name} is not installed. Run the test command once, or add it to packages/integration/package.json.`,
        );
      const link = this.path('node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(source, link, 'junction');
    }
  }

  run(command: string, args: string[], options?: Omit<RunOptions, 'cwd'>): string {
    return run(command, args, { ...options, cwd: this.folder });
  }

  node(...args: string[]): string {
    return this.run(process.execPath, args);
  }
}

/** A project that lasts as long as the enclosing `describe`, and is set up only if one of its tests runs. */
export function useProject(setUp: (project: Project) => void): () => Project {
  let project: Project;
  beforeAll(() => {
    project = new Project();
    project.write('package.json', { name: 'shop', private: true });
    setUp(project);
  });
  afterAll(() => rmSync(project.folder, { recursive: true, force: true }));
  return () => project;
}
