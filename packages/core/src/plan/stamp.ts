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

export function createStamp(): Stamp {
  return class Stamped extends Adopter {
    readonly #stamped = true;

    static add(object: object): void {
      new Stamped(object);
    }

    static has(object: object): boolean {
      return #stamped in object;
    }
  };
}
