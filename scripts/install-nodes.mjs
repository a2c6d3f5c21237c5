// Installs conda-forge's builds of the later Node versions, on which the integration tests and the benchmark also run.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const versions = JSON.parse(readFileSync(join(import.meta.dirname, 'nodes.json'), 'utf8'));

for (const [major, version] of Object.entries(versions)) {
  const folder = join(import.meta.dirname, '../node_modules/.cache', `node-${version}`);
  if (existsSync(join(folder, 'bin/node'))) continue;
  const args = ['create', '--yes', '--quiet', '--prefix', folder, '--override-channels', '--channel', 'conda-forge'];
  const { status, error } = spawnSync('micromamba', [...args, `nodejs=${version}`], {
    stdio: ['ignore', process.stderr, 'inherit'],
  });
  if (error?.code === 'ENOENT') {
    console.error(`Node ${major} is missing. Install micromamba, or link a Node ${major} to ${folder}/bin/node.`);
  } else if (status !== 0) {
    throw new Error(`micromamba could not install Node ${version}.`, { cause: error });
  }
}
