import { earlierPolyfill } from './earlier-polyfill';
import 'reflect-metadata/lite';

/** The store that reflect-metadata has just put on `Reflect`. */
export const store = { readMetadata: Reflect.getOwnMetadata, writeMetadata: Reflect.defineMetadata };

Object.defineProperties(Reflect, earlierPolyfill);
