// Another polyfill may replace the functions on `Reflect` at any time, and its store would hold none of our
// declarations. So all copies of the package keep using the functions that the first of them found.
import { earlierPolyfill } from './earlier-polyfill';
import 'reflect-metadata/lite';
import { sharedState } from '../runtime/shared-state';

export const { readMetadata, writeMetadata } = sharedState('metadata.v1', () => ({
  readMetadata: Reflect.getOwnMetadata as (key: symbol, target: object) => unknown,
  writeMetadata: Reflect.defineMetadata as (key: symbol, value: unknown, target: object) => void,
}));

Object.defineProperties(Reflect, earlierPolyfill);

export function moveMetadata(key: symbol, from: object, to: object): void {
  writeMetadata(key, readMetadata(key, from), to);
  writeMetadata(key, undefined, from);
}
