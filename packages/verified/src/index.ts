export { all } from './all';
export { attempt } from './attempt';
export { flatMap, map, match } from './compose';
export { createVerified } from './create-verified';
export { refined } from './refined';
export type { Brand, Infer, Refined, Refinement } from './refined-types';
export { isValid } from './verified';
export type { Invalid, Valid, Verified } from './verified';
