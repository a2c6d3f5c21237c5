/** Browsers and edge runtimes get this in place of `codegen.ts`: a reachable `new Function` fails their builds. */
export function evaluate(): undefined {
  return undefined;
}
