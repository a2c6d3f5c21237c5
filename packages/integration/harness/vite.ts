import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { read } from './checkout';
import { readPage } from './manual';
import { installed, type Project } from './project';

const { blocks } = readPage('docs/guides/set-up-your-tools.md');
const blockWith = (text: string): string => blocks.find(({ code }) => code.includes(text))!.code;

/** The two set-ups of the manual, taken from its text. */
export const viteSetUps = {
  legacy(project: Project): void {
    const opening = '"compilerOptions": {';
    const template = read(project.folder, 'tsconfig.json');
    project.write('tsconfig.json', template.replace(opening, opening + blockWith('experimentalDecorators')));
  },
  standard(project: Project): void {
    project.borrow('@rolldown/plugin-babel', '@babel/core', '@babel/plugin-proposal-decorators');
    project.write('vite.config.js', blockWith('@rolldown/plugin-babel'));
  },
};

/** Makes the project Vite's own TypeScript template, with the packed library installed. */
export function scaffold(project: Project, node: string): void {
  const createVite = join(installed('create-vite')!, 'index.js');
  project.run(node, [createVite, '.', '--template', 'vanilla-ts', '--overwrite', '--no-interactive']);
  project.unpack();
  project.borrow('vite');
}

/** Runs `vite dev` or `vite preview` for as long as `use` takes. */
export async function serving<Result>(
  project: Project,
  node: string,
  command: 'dev' | 'preview',
  use: (url: string) => Promise<Result>,
): Promise<Result> {
  const args = ['node_modules/vite/bin/vite.js', command, '--host', '127.0.0.1', '--port', '0'];
  const server = spawn(node, args, {
    cwd: project.folder,
    env: { PATH: process.env.PATH, NO_COLOR: '1' },
    timeout: 30_000,
  });
  const ended = once(server, 'exit');
  try {
    let printed = '';
    const url = await new Promise<string>((resolve, reject) => {
      server.stderr.on('data', (chunk) => (printed += chunk));
      server.stdout.on('data', (chunk) => {
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec((printed += chunk));
        if (address) resolve(address[0]);
      });
      ended.then(() => reject(new Error(`vite ${command} ended early:\n${printed}`)), reject);
    });
    return await use(url);
  } finally {
    server.kill();
    await ended;
  }
}
