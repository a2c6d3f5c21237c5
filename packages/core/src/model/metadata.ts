// Another polyfill may replace the functions on `Reflect` at any time, and its store would hold none of our
// declarations. So all copies of the package keep using the functions that the first of them found.
import { store } from '#platform';
import { SHARED } from '../base/keys';
import { sharedState } from '../base/shared-state';

export const { readMetadata, writeMetadata } = sharedState<{
  readMetadata(this: void, key: symbol, target: object): unknown;
  writeMetadata(this: void, key: symbol, value: unknown, target: object): void;
}>(SHARED.metadata, () => store);

export function moveMetadata(key: symbol, from: object, to: object): void {
  writeMetadata(key, readMetadata(key, from), to);
  writeMetadata(key, undefined, from);
}
