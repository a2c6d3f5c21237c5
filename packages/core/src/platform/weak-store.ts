// Browsers get this in place of `reflect-store.ts`, because reflect-metadata would be a tenth of their bundle.
const values = new WeakMap<object, Map<symbol, unknown>>();

export const store = {
  readMetadata: (key: symbol, target: object): unknown => values.get(target)?.get(key),
  writeMetadata: (key: symbol, value: unknown, target: object): void =>
    void values.set(target, (values.get(target) ?? new Map<symbol, unknown>()).set(key, value)),
};
