import { AsyncResource } from 'node:async_hooks';
import { performance } from 'node:perf_hooks';
import fc from 'fast-check';
import { contract, invariant } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { paste, printedSequence, rejectionOf } from './outcome';
import { pair, seeds, Sleepers, ticks } from './pairs';
import { elsewhere, sleep, turn } from './schedules';

describe('the second of two calls starts', () => {
  /** A call fails if it finds the first call at `stage` or later, and says where. */
  function relayOf(stage: number, pauses: (() => Promise<unknown> | undefined)[]) {
    @invariant(() => true)
    class Relay {
      #stage: number | undefined;
      async run() {
        if (this.#stage !== undefined) {
          if (this.#stage >= stage) throw new Error(`Met at stage ${this.#stage}`);
          return;
        }
        this.#stage = 0;
        for (const pause of pauses) {
          await pause();
          this.#stage++;
        }
        this.#stage = undefined;
      }
    }
    return Relay;
  }
  const microtasks = Array.from({ length: 30 }, () => () => undefined);

  test.each([
    ['together', 0, microtasks, 'relay.run()'],
    ['oneTick', 1, microtasks, 'Promise.resolve().then(() => relay.run())'],
    ['threeTicks', 3, microtasks, 'Promise.resolve().then().then().then(() => relay.run())'],
    ['immediate', 1, [turn, turn], 'new Promise((resolve) => setImmediate(resolve)).then(() => relay.run())'],
    [
      'timer',
      1,
      [() => sleep(0), () => sleep(0)],
      'new Promise((resolve) => setTimeout(resolve)).then(() => relay.run())',
    ],
  ] as const)('at a moment that the printed code repeats: %s', async (delay, stage, pauses, code) => {
    const Relay = relayOf(stage, [...pauses]);
    const failure = await rejectionOf(checkContracts(Relay, { ...pair, seed: seeds[delay] }));
    expect(printedSequence(failure)).toBe(
      `const relay = new Relay();\nawait Promise.all([\n  relay.run(),\n  ${code},\n]);`,
    );
    expect(failure.cause).toEqual(new Error(`Met at stage ${stage}`));
    expect(await paste(failure, { Relay })).toEqual(failure.cause);
  });

  test('without a delay in the printed code, if the race needs none', async () => {
    const failure = await rejectionOf(checkContracts(relayOf(0, microtasks), { ...pair, seed: seeds.tenTicks }));
    expect(printedSequence(failure)).toBe(
      'const relay = new Relay();\nawait Promise.all([\n  relay.run(),\n  relay.run(),\n]);',
    );
  });
});

/** The most calls that were in flight at once, for each object. */
async function peaksOf(pause: (call: number) => Promise<unknown>, options: object) {
  const peaks: number[] = [];
  @invariant(() => true)
  class Worker {
    #index = peaks.push(0) - 1;
    #calls = 0;
    #busy = 0;
    async work() {
      peaks[this.#index] = Math.max(peaks[this.#index]!, ++this.#busy);
      await pause(++this.#calls);
      this.#busy--;
    }
  }
  await checkContracts(Worker, options);
  return peaks;
}

describe('calls in flight', () => {
  test.each([1, 2, 3])('reach a concurrency of %i, while some sequences stay serial', async (concurrency) => {
    const peaks = await peaksOf(() => ticks(12), { seed: 1, runs: 8, maxCalls: 12, concurrency });
    expect([Math.min(...peaks), Math.max(...peaks)]).toEqual([1, concurrency]);
  });

  test('include those that wait', async () => {
    let peak = 0;
    @invariant(() => true)
    class Barrier {
      #inside = 0;
      #sleepers = new Sleepers();
      async arrive() {
        peak = Math.max(peak, ++this.#inside);
        if (this.#inside === 1) await this.#sleepers.sleep();
        else await ticks(12);
        this.#sleepers.wake();
        this.#inside--;
      }
    }
    await checkContracts(Barrier, { ...pair, seed: 73, maxCalls: 3 });
    expect(peak).toBe(2);
  });

  test('may be the same call twice, which random arguments would never be', async () => {
    @invariant(() => true)
    class Cache {
      #loading = new Set<string>();
      async load(key: string) {
        if (this.#loading.has(key)) throw new Error('Loaded twice');
        this.#loading.add(key);
        await ticks(12);
        this.#loading.delete(key);
      }
    }
    const args = { load: [fc.noShrink(fc.uuid())] as const };
    const failure = await rejectionOf(checkContracts(Cache, { ...pair, seed: 2, runs: 10, maxCalls: 6, args }));
    expect(failure.cause).toEqual(new Error('Loaded twice'));
  });
});

describe('a busy call is not taken for one that waits', () => {
  const serial = { ...pair, seed: seeds.serial };
  const turns = async () => {
    for (let left = 3; left > 0; left--) await turn();
  };
  const query = () => (new AsyncResource('Query'), elsewhere(turns));

  test.each<[string, () => Promise<unknown>]>([
    ['turns of the event loop', turns],
    ['a timer', () => sleep(4)],
    ['I/O', query],
    ['a long timer and then more', () => sleep(27).then(turns)],
  ])('if it awaits %s', async (_, pause) => {
    expect(await peaksOf(async (call) => call === 1 && pause(), serial)).toEqual([1]);
  });

  test('if the machine stalls for timeoutMs just as the call has started', async () => {
    let now = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => (now += serial.timeoutMs));
    expect(await peaksOf(() => ticks(30), serial)).toEqual([1]);
  });

  test('if another check ends meanwhile', async () => {
    const [peaks] = await Promise.all([peaksOf(() => turns().then(turns), serial), peaksOf(async () => {}, serial)]);
    expect(peaks).toEqual([1]);
  });
});

describe('a waiting call lets the next one start', () => {
  const timeoutMs = 60_000;

  test.each<[string, () => NodeJS.Timeout | void]>([
    ['with nothing under way', () => {}],
    ['after a microtask and a tick', () => (queueMicrotask(() => {}), process.nextTick(() => {}))],
    ['with a timer that is no shorter than timeoutMs', () => setTimeout(() => {}, timeoutMs)],
    ['with a timer that was cleared', () => clearTimeout(setTimeout(() => {}, timeoutMs / 2))],
  ])('in the next turns of the event loop: %s', async (_, start) => {
    const order: string[] = [];
    const sleepers = new Sleepers();
    const pause = async (call: number) => {
      if (call === 2) return (order.push('second call'), sleepers.wake());
      if (order.length > 0) return;
      const timer = start();
      void elsewhere(() =>
        turn()
          .then(turn)
          .then(turn)
          .then(() => order.push('three turns')),
      );
      await sleepers.sleep();
      if (timer) clearTimeout(timer);
    };
    await peaksOf(pause, { ...pair, seed: seeds.serial, timeoutMs });
    expect(order[0]).toBe('second call');
  });

  test('after a while, if it polls', async () => {
    let calls = 0;
    const pause = async () => {
      calls++;
      while (calls < 2) await sleep(1);
    };
    expect((await peaksOf(pause, { ...pair, seed: seeds.serial, timeoutMs }))[0]).toBe(2);
  });
});

describe('work that the check cannot see', () => {
  test.each([1, 2])('gets timeoutMs to end, with concurrency %i', async (concurrency) => {
    let built = 0;
    class Client {
      @contract({ requires: () => true })
      async send() {
        await elsewhere(() => sleep(4));
      }
    }
    const create = async () => {
      if (built++ === 0) await elsewhere(() => sleep(4));
      return new Client();
    };
    await expect(checkContracts(Client, { ...pair, seed: 1, concurrency, create })).resolves.toBeUndefined();
  });
});
