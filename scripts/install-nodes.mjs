// Installs conda-forge's builds of the later Node versions, on which the integration tests and the benchmark also run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import nodes from './nodes.cjs';

for (const { version, folder, binary } of Object.values(nodes)) {
  if (existsSync(binary)) continue;
  const args = ['create', '--yes', '--quiet', '--prefix', folder, '--override-channels', '--channel', 'conda-forge'];
  const { status, error } = spawnSync('micromamba', [...args, `nodejs=${version}`], {
    stdio: ['ignore', process.stderr, 'inherit'],
  });
  if (error?.code === 'ENOENT') {
    console.error(`Node ${version} is missing. Install micromamba, or link that version to ${binary}.`);
  } else if (status !== 0) {
    throw new Error(`micromamba could not install Node ${version}.`, { cause: error });
  }
}
