import { nameSteps } from './name-steps.js';
import { objectSteps } from './object-steps.js';
import { raceStep } from './race-step.js';
import { standardSteps } from './standard-steps.js';
import { reportOf } from './step.js';
import { subpathSteps } from './subpath-steps.js';

export default {
  async fetch(): Promise<Response> {
    const race = raceStep('process' in globalThis);
    return new Response(await reportOf([...objectSteps, ...nameSteps, ...standardSteps, ...subpathSteps, race]));
  },
};
