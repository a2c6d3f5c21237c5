// Few tests call a member often enough to make it hot. With this `#platform`, the first call does.
export * from '../../src/platform/node';
export const HOT = 1;
