import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

const app = join(__dirname, '..');
const repository = join(app, '../../..');
const next15 = join(repository, 'packages/next-15/node_modules/next');
// A zone far from UTC shows a date that is read in the server's.
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', TZ: 'Pacific/Auckland' } as const;

export const BUILD_TIMEOUT_MS = 600_000;

export interface Variant {
  readonly bundler: 'turbopack' | 'webpack';
  /** The file that stands in front of the application. Next.js runs `middleware.ts` on the edge runtime. */
  readonly gate: 'proxy.ts' | 'middleware.ts' | 'none';
  readonly typeCheck?: boolean;
  readonly basePath?: string;
  /** Narrows the gate to these paths, and adds the routes of `e2e/outside`, which then have to answer for themselves. */
  readonly matcher?: string;
  /** The address that the server is bound to. */
  readonly hostname?: 'localhost' | '127.0.0.1';
  /** Builds with Next.js 15.3, which has only webpack and `middleware.ts`. */
  readonly next15?: boolean;
}

export interface Deployment {
  readonly url: string;
  readonly folder: string;
  readonly buildLog: string;
  serverLog(): string;
  stop(): Promise<void>;
}

/** Builds a copy of the application for production, with the lab page added, and serves it on a free port. */
export async function deploy(variant: Variant): Promise<Deployment> {
  // Within the application, to find its dependencies.
  mkdirSync(join(app, 'dist'), { recursive: true });
  const folder = mkdtempSync(join(app, 'dist', `${variant.bundler}-`));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    copyApplication(folder, variant);
    const next = join(variant.next15 ? next15 : join(app, 'node_modules/next'), 'dist/bin/next');
    const flag = variant.next15 ? '--no-lint' : `--${variant.bundler}`;
    const built = await promisify(execFile)(process.execPath, [next, 'build', flag], {
      cwd: folder,
      env,
      timeout: BUILD_TIMEOUT_MS,
    }).catch((error: Error & { stdout: string }) => {
      throw new Error(`${error.message}\n${error.stdout}`);
    });
    const server = await serve(next, folder, variant);
    return {
      url: server.origin + (variant.basePath ?? ''),
      folder,
      buildLog: built.stdout + built.stderr,
      serverLog: server.log,
      stop: () => server.stop().finally(remove),
    };
  } catch (error) {
    remove();
    throw error;
  }
}

function copyApplication(folder: string, variant: Variant): void {
  const { gate, typeCheck = false, basePath = '', matcher } = variant;
  const copy = (from: string, to: string) => cpSync(from, join(folder, to), { recursive: true });
  copy(join(app, 'src'), 'src');
  copy(join(app, 'tsconfig.json'), 'tsconfig.json');
  copy(join(app, 'next.config.ts'), 'base.config.ts');
  copy(join(__dirname, 'lab'), 'src/app/lab');
  // Bundlers treat a linked package as the application's own code. A user has it in node_modules.
  copy(join(repository, 'package.json'), 'node_modules/proviso/package.json');
  copy(join(repository, 'dist'), 'node_modules/proviso/dist');
  writeFileSync(
    join(folder, 'next.config.ts'),
    `import base from './base.config';
    export default {
      ...base,
      basePath: '${basePath}',
      typescript: { ignoreBuildErrors: ${!typeCheck} },
      turbopack: {},
      experimental: { ...base.experimental, turbopackFileSystemCacheForBuild: false },
    };`,
  );
  if (variant.next15) symlinkSync(next15, join(folder, 'node_modules/next'), 'junction');
  if (matcher !== undefined) {
    const proxy = join(folder, 'src/proxy.ts');
    writeFileSync(proxy, readFileSync(proxy, 'utf8').replace(/matcher: '.*'/, `matcher: '${matcher}'`));
    copy(join(__dirname, 'outside'), 'src/app/outside');
  }
  if (gate === 'none') rmSync(join(folder, 'src/proxy.ts'));
  else renameSync(join(folder, 'src/proxy.ts'), join(folder, 'src', gate));
}

async function serve(
  next: string,
  folder: string,
  { hostname = 'localhost' }: Variant,
): Promise<{ origin: string; log(): string; stop(): Promise<void> }> {
  const server = spawn(process.execPath, [next, 'start', '--port', '0', '--hostname', hostname], {
    cwd: folder,
    env,
  });
  const exited = once(server, 'exit');
  let log = '';
  const origin = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => {
        log += text;
        const address = /(http:\/\/[\w.]+:\d+)[^]*Ready/.exec(log)?.[1];
        if (address) resolve(address);
      });
    }
    exited.then(() => reject(new Error(`next start ended early:\n${log}`)), reject);
  });
  const stop = async () => {
    server.kill('SIGKILL');
    await exited;
  };
  return { origin, log: () => log, stop };
}
