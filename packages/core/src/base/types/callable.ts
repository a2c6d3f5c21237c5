export type Callable = (this: unknown, ...args: unknown[]) => unknown;

export type Class = (new (...args: unknown[]) => object) & { readonly prototype: object };
