import { contract, invariant, onViolation } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { messageOf } from './outcome';
import { ticks } from './pairs';

const options = { concurrency: 2, seed: 1, runs: 30 };

function counterWith(serial: boolean) {
  @invariant((counter) => counter.count === counter.calls, { serial })
  class Counter {
    count = 0;
    calls = 0;
    async add() {
      const { count } = this;
      await ticks(2);
      this.count = count + 1;
      this.calls++;
    }
  }
  return Counter;
}

it('finds a lost update, and passes the same class with serial', async () => {
  expect(await messageOf(checkContracts(counterWith(false), options))).toContain('Invariant of Counter');
  await expect(checkContracts(counterWith(true), options)).resolves.toBeUndefined();
});

it('does not excuse a postcondition as interference among calls that take turns', async () => {
  @invariant([], { serial: true })
  class Counter {
    #count = 0;
    #endedAt = -1;
    #clock = 0;
    get count() {
      return this.#count;
    }
    @contract({ old: ({ self }) => self.count, ensures: ({ self, old }) => self.count === old + 1 })
    async add() {
      // It skips a call that begins straight after another, as only a queued one does.
      if (this.#endedAt !== this.#clock) this.#count++;
      this.#endedAt = this.#clock;
      void ticks(6).then(() => this.#clock++);
    }
  }
  const verdict = await messageOf(checkContracts(Counter, options));
  expect(verdict).toContain('Postcondition of Counter.add failed');
});

it('says why an async call cannot wake another', async () => {
  @invariant(() => true, { serial: true })
  class Latch {
    private release = () => {};
    private readonly opened = new Promise<void>((resolve) => (this.release = resolve));
    async pass() {
      await this.opened;
    }
    async open() {
      this.release();
    }
  }
  expect(await messageOf(checkContracts(Latch, { ...options, timeoutMs: 100 }))).toContain(
    'Under serial, a call that waits holds up all later async calls. If it is meant to wait, list its method in except.',
  );
});

it('does not fail for a call that could not be undone', async () => {
  @invariant((till) => till.sales >= 0, { rollback: true })
  class Till {
    sales = 0;
    @contract({ throws: RangeError })
    async sell() {
      const sale = ++this.sales;
      await ticks(2);
      if (sale % 2 === 1) throw new RangeError('Declined');
    }
    ring() {
      this.sales++;
    }
  }
  const codes = new Set<string>();
  const stop = onViolation(({ code }) => void codes.add(code));
  await checkContracts(Till, options).finally(stop);
  expect([...codes]).toEqual(['ROLLBACK_FAILED']);
});
