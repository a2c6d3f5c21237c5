// `#platform` in a bundle for browsers.
export * from './host';
export { evaluate, GENERATES_CODE } from './no-codegen';
export { store } from './weak-store';
export { toolHooksInDevelopment as toolHooks } from './tools/hooks';
