/**
 * Browsers and edge runtimes get this in place of `codegen.ts`: a reachable `new Function` fails their builds.
 * A minifier drops the calls of an empty function, and with them the source text that is written in each call.
 */
export function evaluate(): void {}

export const GENERATES_CODE = false;
