// Random object graphs, random changes to them, and a record of their state that owes nothing to the library.
import { types } from 'node:util';
import fc from 'fast-check';
import { invariant } from 'proviso';

export const watches = ['fields', 'deep', 'calls'] as const;
export type Part = Record<PropertyKey, unknown>;

const NAME = Symbol('name');
const keys = ['a', 'b', 'c', '0', '1', '7', '__proto__', Symbol('s'), Symbol('t')];
const primitives = [0, -0, NaN, 1, 'text', undefined, null, 2n];

export class Foreign {
  count = 0;
}

const entities = watches.flatMap((watch) =>
  [false, true].map((lazy) => {
    @invariant((entity: Entity) => entity.sound, { watch, lazy })
    class Entity {
      sound = true;
      a = 1;
      b = 2;
      run(work: () => void) {
        work();
      }
    }
    return Entity;
  }),
);

const makers: ((buffer: ArrayBuffer) => object)[] = [
  () => ({ b: 1, a: 2 }),
  () => Object.create(null),
  () => [3, 1, 2],
  () => Object.assign(new Array(5), { 2: 'alone', extra: 1 }),
  () => new Map<unknown, unknown>(primitives.map((key, index) => [key, index])),
  () => new Set<unknown>(primitives),
  () => new Date(5),
  (buffer) => new Uint8Array(buffer, 2, 10),
  (buffer) => new Float64Array(buffer),
  (buffer) => new DataView(buffer, 8),
  ...entities.map((Entity) => () => new Entity()),
];

const pick = <T>(list: readonly T[], index: number): T => list[index % list.length]!;
const number = fc.noBias(fc.nat(9999));
const edit = fc.record({ part: number, action: number, key: number, value: number });
export const edits = fc.array(edit, { maxLength: 12, size: 'max' });
export const shapes = fc.record({ parts: fc.array(fc.tuple(number, number), { maxLength: 8 }), edits });
export type Edit = typeof edit extends fc.Arbitrary<infer T> ? T : never;
export type Shape = typeof shapes extends fc.Arbitrary<infer T> ? T : never;

const isLeaf = (part: object): boolean => part instanceof Date || ArrayBuffer.isView(part);
const define = (part: object, key: PropertyKey, value: unknown, enumerable = true): boolean =>
  Reflect.defineProperty(part, key, { value, enumerable, writable: true, configurable: true });

function change(part: object, { action, key: keyIndex }: Edit, value: unknown, other: unknown): unknown {
  const key = pick(keys, keyIndex);
  if (part instanceof Date) return part.setTime(action % 3 ? action : NaN);
  if (ArrayBuffer.isView(part)) return new Uint8Array(part.buffer, part.byteOffset, part.byteLength).fill(action, 3);
  const actions: (() => unknown)[] = [];
  if (part instanceof Map || part instanceof Set) {
    const put = (key: unknown) => (part instanceof Map ? part.set(key, value) : part.add(key));
    const present = pick([...part.keys()], keyIndex);
    actions.push(
      () => put(other),
      () => put(present),
      () => part.delete(present),
      () => (part.delete(present), put(present)),
      () => part.clear(),
    );
  } else {
    actions.push(
      () => (key === '__proto__' ? define(part, key, value) : Reflect.set(part, key, value)),
      () => define(part, key, value, action % 4 < 2),
      () => Reflect.deleteProperty(part, key),
      () => (Reflect.deleteProperty(part, key), define(part, key, value)),
      () => Reflect.deleteProperty(part, `part${keyIndex % 8}`),
    );
  }
  if (Array.isArray(part)) {
    actions.push(
      () => part.push(value),
      () => part.shift(),
      () => part.reverse(),
      () => part.splice(1, 1, value, other),
      () => (part.length = keyIndex % 9),
    );
  }
  return pick(actions, action)();
}

export class Graph {
  readonly foreign = new Foreign();
  readonly parts: object[];
  /** How to get from its parent to each part after the root. */
  private readonly steps: ((reached: object[]) => object)[] = [];

  /** Call it within a method of `root`. Each part hangs on an earlier one, so a rollback has to find it. */
  constructor(root: object, shape: Shape) {
    const buffer = new ArrayBuffer(16);
    const parts = (this.parts = [root]);
    for (const [kind] of shape.parts) parts.push(pick(makers, kind)(buffer));
    parts.forEach((part, index) => define(part, NAME, index, false));
    this.apply(
      shape.edits.filter(({ part }) => part % parts.length !== 0),
      parts,
    );
    shape.parts.forEach(([, place], index) => {
      const parent = pick(
        parts.slice(0, index + 1).filter((part) => !isLeaf(part)),
        place,
      );
      const [at, child, key] = [parts.indexOf(parent), parts[index + 1]!, `part${index}`];
      if (parent instanceof Set) parent.add(child);
      else if (parent instanceof Map) parent.set(...((place % 2 ? [child, key] : [key, child]) as [unknown, unknown]));
      else define(parent, key, child);
      this.steps.push((reached) => {
        const holder = reached[at]!;
        if (!(holder instanceof Map || holder instanceof Set)) return (holder as Part)[key] as object;
        return [...holder.entries()].flat().find((found) => found?.[NAME] === index + 1);
      });
    });
    define(root, 'foreign', this.foreign);
  }

  /** The parts as a method finds them, which under `watch: 'deep'` is behind proxies. */
  reach(): object[] {
    const reached = [this.parts[0]!];
    for (const step of this.steps) reached.push(step(reached));
    return reached;
  }

  apply(list: readonly Edit[], reached: object[]): void {
    for (const edit of list) {
      const values = [...primitives, ...reached, this.foreign, { fresh: [] }];
      const part = pick(reached, edit.part);
      const work = () => void change(part, edit, pick(values, edit.value), pick(values, edit.key));
      if (edit.value % 2 && entities.some((Entity) => part instanceof Entity))
        (part as { run(w: unknown): void }).run(work);
      else work();
    }
  }

  private readonly strangers: unknown[] = [];

  private nameOf(value: unknown): string {
    if (typeof value !== 'object' || value === null)
      return Object.is(value, -0) ? '-0' : `${typeof value} ${String(value)}`;
    const index = types.isProxy(value) ? ((value as Part)[NAME] as number | undefined) : this.parts.indexOf(value);
    if (index === undefined) return 'a proxy';
    if (index >= 0) return `part ${index}`;
    if ('fresh' in value) return 'a proxy';
    if (!this.strangers.includes(value)) this.strangers.push(value);
    return `stranger ${this.strangers.indexOf(value)}`;
  }

  /** Every part by value, identity and order. */
  describe(): string[][] {
    return this.parts.map((part) => {
      if (part instanceof Date) return [String(part.getTime())];
      if (ArrayBuffer.isView(part)) return [new Uint8Array(part.buffer).join()];
      if (part instanceof Map || part instanceof Set)
        return [...part.entries()].flat().map((item) => this.nameOf(item));
      return Reflect.ownKeys(part)
        .filter((key) => !String(key).startsWith('Symbol(proviso.'))
        .map((key) => {
          const { enumerable, configurable } = Object.getOwnPropertyDescriptor(part, key)!;
          return `${String(key)} ${enumerable} ${configurable}: ${this.nameOf((part as Part)[key])}`;
        });
    });
  }
}
