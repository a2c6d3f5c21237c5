import { choice, group, intersection, list, pipe, resultOf, union, UNKNOWN, type Shape } from '../shape';

export interface Zod3 {
  readonly _def: Definition;
}

/** Each `typeName` has only its own few of these. */
interface Definition extends Record<'innerType' | 'type' | 'valueType' | 'schema' | 'left' | 'right', Zod3> {
  readonly typeName: string;
  readonly in: Zod3;
  readonly out: Zod3;
  readonly shape: () => Record<string, Zod3>;
  readonly getter: () => Zod3;
  readonly items: Zod3[];
  readonly options: Zod3[];
  readonly catchall?: Zod3;
  readonly rest?: Zod3;
  readonly value: unknown;
  readonly values: Record<string, string | number>;
  readonly effect: { readonly type: string; readonly transform?: unknown };
}

export function describeZod3({ _def: def }: Zod3): Shape {
  switch (def.typeName) {
    case 'ZodString':
      return { kind: 'text' };
    case 'ZodNumber':
      return { kind: 'number' };
    case 'ZodBigInt':
      return { kind: 'bigint' };
    case 'ZodBoolean':
      return { kind: 'boolean' };
    case 'ZodDate':
      return { kind: 'date' };
    case 'ZodEnum':
    case 'ZodNativeEnum':
      return choice(Object.values(def.values));
    case 'ZodLiteral':
    case 'ZodUndefined':
      return choice([def.value]);
    case 'ZodNull':
      return choice([null]);
    case 'ZodArray':
      return list(describeZod3, def.type);
    case 'ZodSet':
      return { ...list(describeZod3, def.valueType), set: true };
    case 'ZodTuple':
      return list(describeZod3, def.rest, def.items);
    case 'ZodObject':
      return group(describeZod3, def.shape(), def.catchall);
    case 'ZodRecord':
      return group(describeZod3, {}, def.valueType);
    case 'ZodUnion':
    case 'ZodDiscriminatedUnion':
      return union(def.options.map(describeZod3));
    case 'ZodIntersection':
      return intersection(describeZod3(def.left), describeZod3(def.right));
    case 'ZodOptional':
    case 'ZodDefault':
      return { ...describeZod3(def.innerType), optional: true };
    case 'ZodNullable':
      return { ...describeZod3(def.innerType), nullable: true };
    case 'ZodCatch':
    case 'ZodReadonly':
      return describeZod3(def.innerType);
    case 'ZodBranded':
      return describeZod3(def.type);
    case 'ZodLazy':
      return describeZod3(def.getter());
    case 'ZodPipeline':
      return pipe(describeZod3(def.in), describeZod3(def.out));
    case 'ZodEffects':
      return def.effect.type === 'preprocess'
        ? pipe(UNKNOWN, describeZod3(def.schema))
        : pipe(describeZod3(def.schema), resultOf(def.effect.transform));
    default:
      return UNKNOWN;
  }
}
