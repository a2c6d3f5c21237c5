// `#platform` in a bundle for browsers.
export * from './host';
export { evaluate, HOT } from './no-codegen';
export { store } from './weak-store';
export { toolHooksInDevelopment as toolHooks } from './tools/hooks';
