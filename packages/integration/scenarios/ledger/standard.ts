import { nameSteps } from './name-steps.js';
import { objectSteps } from './object-steps.js';
import { standardSteps } from './standard-steps.js';
import { report } from './step.js';

void report([...objectSteps, ...nameSteps, ...standardSteps]);
