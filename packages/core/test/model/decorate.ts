export type Constructor = new (input: number) => object;
export type Decorator = (...args: unknown[]) => unknown;
export type Initializer = (this: unknown) => void;

const PARTS = [
  ['get', 'getter'],
  ['set', 'setter'],
  ['value', 'method'],
] as const;

/**
 * Applies decorators, listed from the top, as compiled code does under either protocol.
 * The constructor must run what is added to `onInstance`.
 */
export function decorateClass(
  protocol: 'legacy' | 'standard',
  Written: Constructor,
  members: (readonly [key: string, decorators: Decorator[]])[],
  onClass: Decorator[],
  onInstance: Initializer[],
): Constructor {
  const { prototype } = Written;
  const apply = <T>(decorators: Decorator[], start: T, args: (current: T) => unknown[]) =>
    decorators.reduceRight((current, decorator) => (decorator(...args(current)) as T) ?? current, start);
  const metadata = Object.create(Reflect.get(Written, Symbol.metadata) ?? null);
  const initializers: Initializer[] = [];
  const addInitializer = (initializer: Initializer) => void onInstance.push(initializer);

  for (const [name, decorators] of members) {
    let descriptor = Object.getOwnPropertyDescriptor(prototype, name)!;
    if (protocol === 'legacy') descriptor = apply(decorators, descriptor, (current) => [prototype, name, current]);
    else {
      const [slot, kind] = PARTS.find(([slot]) => descriptor[slot])!;
      const context = { kind, name, static: false, private: false, metadata, addInitializer };
      descriptor[slot] = apply(decorators, descriptor[slot], (current) => [current, context]);
    }
    Object.defineProperty(prototype, name, descriptor);
  }
  if (protocol === 'legacy') return apply(onClass, Written, (current) => [current]);

  const context = { kind: 'class', name: Written.name, metadata, addInitializer: initializers.push.bind(initializers) };
  const Class = apply(onClass, Written, (current) => [current, context]);
  if (onClass.length > 0 || members.some(([, decorators]) => decorators.length > 0)) {
    Object.defineProperty(Class, Symbol.metadata, { value: metadata, enumerable: true, configurable: true });
  }
  initializers.forEach((initializer) => initializer.call(Class));
  return Class;
}
