/** The folders of the published package, each with its source and its tests. */
export const LIBRARY = 'core conditions http next verified protocol testing devtools otel eslint private'
  .split(' ')
  .map((name) => `packages/${name}`);
