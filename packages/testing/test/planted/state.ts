import { contract, invariant, validates } from 'proviso';
import { z } from 'zod';

/** Removing a line forgets the total. */
export function cart(buggy: boolean) {
  @invariant({ 'the total is the sum': (self) => self.total === self.prices.reduce((a, b) => a + b, 0) })
  class Cart {
    prices: number[] = [];
    total = 0;

    @contract({ requires: z.int().min(0) })
    add(price: number) {
      this.prices.push(price);
      this.total += price;
    }

    @contract({ requires: [z.int().min(0), ({ self, input }) => input < self.prices.length] })
    remove(index: number) {
      const [price] = this.prices.splice(index, 1);
      if (!buggy) this.total -= price!;
    }
  }
  return Cart;
}

/** A cancelled booking stays on file, so it can be cancelled again. */
export function flight(buggy: boolean) {
  @invariant({ 'no more seats than the plane has': (self) => self.free <= 180 })
  class Flight {
    free = 180;
    readonly booked = new Set<string>();

    @contract({ requires: [z.email(), ({ self, input }) => !self.booked.has(input)] })
    book(passenger: string) {
      this.booked.add(passenger);
      this.free--;
    }

    @contract({ requires: [z.email(), ({ self, input }) => self.booked.has(input)] })
    cancel(passenger: string) {
      if (!buggy) this.booked.delete(passenger);
      this.free++;
    }
  }
  return Flight;
}

/** Cancelling leaves the pause in place, and resuming then starts the billing again. */
export function subscription(buggy: boolean) {
  @invariant({ 'no billing once cancelled': (self) => !(self.cancelled && self.billing) })
  class Subscription {
    billing = true;
    paused = false;
    cancelled = false;

    @contract({ requires: ({ self }) => self.billing })
    pause() {
      this.paused = true;
      this.billing = false;
    }

    @contract({ requires: ({ self }) => self.paused })
    resume() {
      this.paused = false;
      this.billing = true;
    }

    cancel() {
      this.cancelled = true;
      this.billing = false;
      if (!buggy) this.paused = false;
    }
  }
  return Subscription;
}

/** The write position wraps around one slot late. */
export function ring(buggy: boolean) {
  @invariant({ 'keeps its capacity': (self) => self.slots.length <= 8 })
  class Ring {
    slots: string[] = [];
    next = 0;

    @contract({ requires: z.string() })
    write(line: string) {
      this.slots[this.next++] = line;
      if (buggy ? this.next > 8 : this.next >= 8) this.next = 0;
    }

    clear() {
      this.slots = [];
      this.next = 0;
    }
  }
  return Ring;
}

/** Overwriting a key of a full cache evicts another. */
export function cache(buggy: boolean) {
  class Cache {
    readonly entries = new Map<string, number>();

    @contract({
      requires: validates(z.string(), z.int()),
      old: ({ self }) => self.entries.size,
      ensures: { 'never shrinks': ({ self, old }) => self.entries.size >= old },
    })
    set(key: string, value: number) {
      const [oldest] = this.entries.keys();
      if (this.entries.size === 3 && (buggy || !this.entries.has(key))) this.entries.delete(oldest!);
      this.entries.set(key, value);
    }
  }
  return Cache;
}

/** The test for a clash misses a stay that encloses another. */
export function room(buggy: boolean) {
  type Stay = { from: Date; to: Date };
  const overlap = (a: Stay, b: Stay) => a.from < b.to && b.from < a.to;
  const touches = (a: Stay, b: Stay) => (a.from >= b.from && a.from < b.to) || (a.to > b.from && a.to <= b.to);

  @invariant({
    'never booked twice': (self) => self.stays.every((a) => self.stays.every((b) => a === b || !overlap(a, b))),
  })
  class Room {
    stays: Stay[] = [];

    @contract({ requires: z.object({ from: z.date(), to: z.date() }).refine(({ from, to }) => from < to) })
    book(stay: Stay) {
      if (!this.stays.some((other) => (buggy ? touches : overlap)(stay, other))) this.stays.push(stay);
    }
  }
  return Room;
}

/** `sort` compares numbers as text. */
export function leaderboard(buggy: boolean) {
  @invariant({ 'in order': (self) => self.scores.every((score, index) => score >= (self.scores[index - 1] ?? 0)) })
  class Leaderboard {
    scores: number[] = [];

    @contract({ requires: z.int().min(0) })
    record(score: number) {
      this.scores = [...this.scores, score].sort(buggy ? undefined : (a, b) => a - b);
    }
  }
  return Leaderboard;
}

/** An exact multiple of the page size gives an empty last page. */
export function pager(buggy: boolean) {
  class Pager {
    @contract({
      requires: validates(z.array(z.string()).min(1), z.int().min(2).max(50)),
      ensures: { 'no page is empty': ({ result }) => result.length > 0 },
    })
    *pages(rows: string[], size: number) {
      for (let at = 0; buggy ? at <= rows.length : at < rows.length; at += size) yield rows.slice(at, at + size);
    }
  }
  return Pager;
}

/** `reduce` without a start throws on an empty list. */
export function meter(buggy: boolean) {
  class Meter {
    @contract({ requires: z.array(z.number().min(0)), ensures: ({ result }) => result >= 0 })
    peak(readings: number[]) {
      return (buggy ? readings : [0, ...readings]).reduce((a, b) => Math.max(a, b));
    }
  }
  return Meter;
}
