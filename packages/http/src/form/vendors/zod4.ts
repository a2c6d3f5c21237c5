import { choice, group, intersection, list, pipe, resultOf, union, UNKNOWN, type Shape } from '../shape';

export interface Zod4 {
  readonly _zod: { readonly def: Definition; readonly values?: ReadonlySet<unknown>; readonly innerType: Zod4 };
}

/** Each `type` has only its own few of these. */
interface Definition extends Record<'innerType' | 'element' | 'keyType' | 'valueType' | 'left' | 'right', Zod4> {
  readonly type: string;
  readonly in: Zod4;
  readonly out: Zod4;
  readonly shape: Record<string, Zod4>;
  readonly items: Zod4[];
  readonly options: Zod4[];
  readonly catchall?: Zod4;
  readonly rest?: Zod4;
  readonly partial?: boolean;
  readonly transform?: unknown;
}

export function describeZod4({ _zod: internals }: Zod4): Shape {
  const { def } = internals;
  switch (def.type) {
    case 'string':
    case 'template_literal':
      return { kind: 'text' };
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
      return { kind: def.type };
    case 'enum':
    case 'literal':
    case 'null':
    case 'undefined':
      return choice([...(internals.values ?? [])]);
    case 'array':
      return list(describeZod4, def.element);
    case 'set':
      return { ...list(describeZod4, def.valueType), set: true };
    case 'tuple':
      return list(describeZod4, def.rest, def.items);
    case 'object':
      return group(describeZod4, def.shape, def.catchall);
    case 'record': {
      // A record over an enum wants every key.
      const keys = def.partial ? [] : [...(def.keyType._zod.values ?? [])];
      return group(describeZod4, Object.fromEntries(keys.map((key) => [key, def.valueType])), def.valueType);
    }
    case 'union':
      return union(def.options.map(describeZod4));
    case 'intersection':
      return intersection(describeZod4(def.left), describeZod4(def.right));
    case 'optional':
    case 'default':
    case 'prefault':
      return { ...describeZod4(def.innerType), optional: true };
    case 'nonoptional':
      return { ...describeZod4(def.innerType), optional: false };
    case 'nullable':
      return { ...describeZod4(def.innerType), nullable: true };
    case 'catch':
    case 'readonly':
      return describeZod4(def.innerType);
    case 'lazy':
      return describeZod4(internals.innerType);
    case 'pipe': {
      const { type, transform } = def.out._zod.def;
      // A codec is a pipe with a transform of its own.
      const input = pipe(describeZod4(def.in), resultOf(def.transform));
      return pipe(input, type === 'transform' ? resultOf(transform) : describeZod4(def.out));
    }
    default:
      return UNKNOWN;
  }
}
