import { spawnSync } from 'node:child_process';

export interface RunOptions {
  readonly cwd: string;
  readonly env?: Record<string, string>;
  readonly timeout?: number;
}

// A user's shell has none of what Jest and pnpm set for the test run.
const inherited =
  /^(NODE_ENV|NODE_PATH|PROVISO_MODE|FORCE_COLOR|JEST_.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(?!config_(registry|cache)$).*)$/;

/** Runs a program to its end and gives its standard output. A failure throws with all that it printed. */
export function run(command: string, args: string[], { cwd, env, timeout = 240_000 }: RunOptions): string {
  const own = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const { status, signal, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    timeout,
    env: { ...own, NO_COLOR: '1', ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  if (status === 0) return stdout;
  const ending = error?.message ?? signal ?? `exit code ${status}`;
  throw new Error(`${[command, ...args].join(' ')} ended with ${ending}\n${stdout ?? ''}${stderr ?? ''}`);
}
