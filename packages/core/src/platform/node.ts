// `#platform` on Node, Bun and Deno. `edge.ts` and `browser.ts` export the same names.
export * from './host';
export { evaluate, GENERATES_CODE } from './codegen';
export { store } from './reflect-store';
export { toolHooks } from './tools/hooks';
