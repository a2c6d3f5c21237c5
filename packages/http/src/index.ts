export { readForm } from './form/read-form';
export type { FormLimits } from './form/fields';
export { toProblem } from './problem';
export type { Problem, ProblemOptions } from './problem';
