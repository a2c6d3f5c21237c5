import * as promises from '#values/promises';

export { defineGuard } from './api/define-guard';
export { guardFactory } from './api/guard-factory';
export { guardMethods } from './api/guard-methods';
export { parse, type Parsed } from './api/parse';
export { violation } from './api/violation';
export { sharedState } from './base/shared-state';
export { isSignal, registerSignal } from './base/signals';
export type { CallEnd, GuardContext, GuardDefinition } from './base/types/guard';
export { mask } from './explain/mask';
export { asyncStorage, type AsyncStorage } from './platform/async-storage';
export { isThrownVerdict, readVerdict } from './report/verdict';
export { isSchema } from './schemas/validate';

// Declared here, since older module resolutions could not follow a type to a private name.
/** Whether `await` would call `value.then`. */
export const isThenable: (value: unknown) => value is PromiseLike<unknown> = promises.isThenable;
