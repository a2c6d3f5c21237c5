import { evaluate } from '#platform';

/** A set of objects that costs a private field each: no code can see it, and adding to it is cheap. */
export interface Stamp {
  add(object: object): void;
  has(object: object): boolean;
}

class Adopter {
  constructor(object: object) {
    return object;
  }
}

/** The stamp of a class that stamps every instance gets code of its own. */
export function createStamp(hot: boolean): Stamp {
  return (
    (hot
      ? evaluate<Stamp>(
          'return class S extends class{constructor(o){return o}}{#s;static add(o){new S(o)}static has(o){return #s in o}}',
          {},
        )
      : undefined) ?? plainStamp()
  );
}

function plainStamp(): Stamp {
  return class Stamped extends Adopter {
    readonly #stamped = true;

    // Rollup drops a `new` whose result is not used.
    static add(object: object): object {
      return new Stamped(object);
    }

    static has(object: object): boolean {
      return #stamped in object;
    }
  };
}
