import * as promises from '#values/promises';

export { guardMethods } from './decorators/guard-methods';
export { defineGuard, guardFactory } from './guards/define-guard';
export { mask } from './report/mask';
export { isThrownVerdict, readVerdict } from './report/verdict';
export { violation } from './report/violation';
export { asyncStorage, type AsyncStorage } from './runtime/async-storage';
export { sharedState } from './runtime/shared-state';
export { isSignal, registerSignal } from './runtime/signals';
export { isSchema, parse, type Parsed } from './schemas/parse';
export type { CallEnd, GuardContext, GuardDefinition } from './types/guard';

// Declared here, since older module resolutions could not follow a type to a private name.
/** Whether `await` would call `value.then`. */
export const isThenable: (value: unknown) => value is PromiseLike<unknown> = promises.isThenable;
