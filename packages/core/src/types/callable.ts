export type Callable = (this: unknown, ...args: unknown[]) => unknown;

export type Class = (new (...args: unknown[]) => object) & { readonly prototype: object };

/** The function of ours that user code called. A stack trace starts at its caller. */
export type StackTop = (...args: never) => unknown;
