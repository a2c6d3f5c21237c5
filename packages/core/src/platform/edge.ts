// `#platform` on a server that forbids code generation, or that we do not know.
export * from './host';
export { evaluate, GENERATES_CODE } from './no-codegen';
export { store } from './reflect-store';
export { toolHooks } from './tools/hooks';
