import type { Codegen } from './variant';

/** Browsers and edge runtimes get this in place of `codegen.ts`: a reachable `new Function` fails their builds. */
export const codegen: Codegen | undefined = undefined;
