/** The value of a piece of source text, as a compiler might have printed it. It can use the names in `scope`. */
export function compiled<Value = (...args: unknown[]) => unknown>(source: string, scope: object = {}): Value {
  return new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));
}

/** Applies a decorator to a member, as code that is compiled with `experimentalDecorators` does. */
export function decorateMember(decorator: (...target: never[]) => unknown, holder: object, key: PropertyKey): void {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key)!;
  Object.defineProperty(holder, key, Reflect.apply(decorator, undefined, [holder, key, descriptor]) ?? descriptor);
}

/** The lines of a message that show a value. */
export const valuesIn = ({ message }: Error) =>
  message
    .split('\n')
    .filter((line) => /^ {2}[\w$ .[\]]+ = /.test(line))
    .map((line) => line.trim());
