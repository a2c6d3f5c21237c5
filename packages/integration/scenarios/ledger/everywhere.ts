import { nameSteps } from './name-steps.js';
import { objectSteps } from './object-steps.js';
import { raceStep } from './race-step.js';
import { standardSteps } from './standard-steps.js';
import { report } from './step.js';
import { subpathSteps } from './subpath-steps.js';

void report([...objectSteps, ...nameSteps, ...standardSteps, ...subpathSteps, raceStep(!('document' in globalThis))]);
