// Installs what a command needs: the root's tools and those of the workspace packages that the arguments name.
// pnpm's own `verifyDepsBeforeRun` fetches the whole workspace, and takes a partial install for a complete one.
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';

const launcher = process.env.npm_execpath ?? '';

// Under npm the installing is done: by npm in a git install, or by the script that called `npm run`.
if (basename(launcher).startsWith('pnpm')) {
  const root = new URL('..', import.meta.url);
  const filters = ['proviso', ...process.argv.slice(2)].flatMap((name) => ['--filter', name]);
  const [command, ...entry] = /\.[cm]?js$/.test(launcher) ? [process.execPath, launcher] : [launcher];
  // The only install script is our own `prepare`, and a command that needs dist/ builds it itself.
  const args = [...entry, 'install', ...filters, '--ignore-scripts', '--fail-if-no-match'];
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['inherit', process.stderr, 'inherit'] });
  if (error) throw error;
  process.exitCode = status ?? 1;
}
