import { contract, invariant } from 'proviso';
import { z } from 'zod';

class Declined extends Error {}

class Lock {
  #tail: Promise<unknown> = Promise.resolve();

  run<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#tail.then(work);
    this.#tail = result.catch(() => {});
    return result;
  }
}

const turn = () => new Promise((resolve) => setImmediate(resolve));

/** The last seat is checked before the pause and taken after it. */
const booking = (pause: () => Promise<unknown>) => (buggy: boolean) => {
  @invariant({ 'not oversold': (self) => self.free >= 0 })
  class Show {
    free = 1;

    @contract()
    async book() {
      if (this.free === 0) return false;
      await pause();
      if (!buggy && this.free === 0) return false;
      this.free--;
      return true;
    }
  }
  return Show;
};

export const microtask = booking(async () => {});
export const immediate = booking(turn);
export const timer = booking(() => new Promise((resolve) => setTimeout(resolve, 1)));

/** The precondition is trusted after a dependency was awaited. The twin's `old` goes stale while it waits for its lock. */
export function wallet(buggy: boolean) {
  const bank = { send: turn };
  class Wallet {
    balance = 10;
    readonly #lock = new Lock();

    @contract({
      requires: [z.int().positive(), ({ self, input }) => input <= self.balance],
      old: ({ self }) => self.balance,
      ensures: ({ self, old, input }) => self.balance === old - input,
      throws: [Declined],
    })
    async withdraw(amount: number) {
      await this.#lock.run(async () => {
        if (!buggy && amount > this.balance) throw new Declined();
        await bank.send();
        this.balance -= amount;
      });
    }
  }
  return Wallet;
}

/** A put wakes nobody if it is the first. */
export function queue(buggy: boolean) {
  @invariant(() => true)
  class Queue {
    #items: number[] = [];
    #takers: ((item: number) => void)[] = [];
    #puts = 0;

    @contract({ requires: z.int() })
    put(item: number) {
      const taker = buggy && this.#puts++ === 0 ? undefined : this.#takers.shift();
      if (taker) taker(item);
      else this.#items.push(item);
    }

    async take() {
      return this.#items.shift() ?? new Promise<number>((resolve) => this.#takers.push(resolve));
    }
  }
  return Queue;
}

/** A release forgets whoever waits. */
export function mutex(buggy: boolean) {
  class Mutex {
    held = false;
    #waiting: (() => void)[] = [];

    @contract({ ensures: ({ self }) => self.held })
    async acquire() {
      if (this.held) await new Promise<void>((resolve) => this.#waiting.push(resolve));
      this.held = true;
    }

    @contract({ requires: ({ self }) => self.held })
    release() {
      const next = buggy ? undefined : this.#waiting.shift();
      if (next) next();
      else this.held = false;
    }
  }
  return Mutex;
}

/** Two locks are taken in either order. */
export function deadlock(buggy: boolean) {
  @invariant(() => true)
  class Pair {
    #a = new Lock();
    #b = new Lock();

    async forth() {
      await this.#a.run(() => this.#b.run(async () => {}));
    }

    async back() {
      const [first, second] = buggy ? [this.#b, this.#a] : [this.#a, this.#b];
      await first.run(() => second.run(async () => {}));
    }
  }
  return Pair;
}

/** Two callers get the same number, which only a model can tell. */
export function tickets(buggy: boolean) {
  @invariant({ 'not negative': (self) => self.last >= 0 })
  class Tickets {
    last = 0;

    async next() {
      const seen = this.last;
      await turn();
      return (this.last = (buggy ? seen : this.last) + 1);
    }
  }
  return Tickets;
}

export function ticketsModel() {
  let last = 0;
  return { next: () => ++last };
}
