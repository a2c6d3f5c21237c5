import { loweredSteps } from './lowered-steps.js';
import { report } from './step.js';

void report(loweredSteps);
