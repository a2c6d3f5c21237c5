// This file runs just before reflect-metadata loads. That library puts its functions in place of an earlier polyfill's,
// and cannot always reach what the user has stored there. So the earlier functions are put back afterwards.
export const earlierPolyfill = 'defineMetadata' in Reflect ? Object.getOwnPropertyDescriptors(Reflect) : {};

// It fails at every call if it finds a polyfill that cannot list its keys, as older versions of @abraham/reflection cannot.
if (!('getOwnMetadataKeys' in Reflect)) Reflect.deleteProperty(Reflect, 'defineMetadata');
