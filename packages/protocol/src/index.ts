export { follows } from './follows';
export { protocol } from './protocol';
export type { Handle, Protocol } from './types';
