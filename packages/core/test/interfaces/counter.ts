import { defineContract } from 'proviso';

export interface Counter {
  count: number;
  add(amount: number): number;
}

export const counter = defineContract<Counter>('Counter')
  .invariant({ 'is below 100': (self) => self.count < 100 })
  .method('add', {
    requires: { 'is positive': ({ input }) => input > 0 },
    old: ({ self }) => self.count,
    ensures: { 'adds it': ({ result, old, input }) => result === old + input },
    throws: RangeError,
  });

/** It miscounts 13, and stumbles over 14. */
export function addTo(self: Counter, amount: number): number {
  if (amount === 14) throw new TypeError('stumbled');
  return (self.count += amount === 13 ? 1 : amount);
}

export function defineVendor() {
  return class Vendor implements Counter {
    static made = 0;
    count = 0;
    constructor() {
      Vendor.made++;
    }
    add(amount: number) {
      return addTo(this, amount);
    }
  };
}
