// This file runs just before reflect-metadata loads. That library takes over a polyfill that it finds, and then fails
// at every call if the polyfill cannot list its keys, as @abraham/reflection cannot. So such a one is hidden from it.
const incomplete = 'defineMetadata' in Reflect && !('getOwnMetadataKeys' in Reflect);

/** What to put back on `Reflect` afterwards. */
export const earlierPolyfill = incomplete ? Object.getOwnPropertyDescriptors(Reflect) : {};

if (incomplete) Reflect.deleteProperty(Reflect, 'defineMetadata');
