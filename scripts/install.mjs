// Installs what a command needs: the root's tools and those of the workspace packages that the arguments name.
// pnpm's own `verifyDepsBeforeRun` fetches the whole workspace, and takes a partial install for a complete one.
import { spawnSync } from 'node:child_process';

const { npm_config_user_agent: agent = '', npm_execpath: pnpm = 'pnpm' } = process.env;

// Any other package manager, such as npm in a git install, has done its own installing.
if (agent.startsWith('pnpm/')) {
  const root = new URL('..', import.meta.url);
  const filters = ['proviso', ...process.argv.slice(2)].flatMap((name) => ['--filter', name]);
  const [command, ...entry] = /\.[cm]?js$/.test(pnpm) ? [process.execPath, pnpm] : [pnpm];
  // The only install script is our own `prepare`, and a command that needs dist/ builds it itself.
  const args = [...entry, 'install', ...filters, '--ignore-scripts', '--fail-if-no-match'];
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['inherit', process.stderr, 'inherit'] });
  if (error) throw error;
  process.exitCode = status ?? 1;
}
