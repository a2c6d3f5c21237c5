import fc from 'fast-check';
import { contract, observe } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { messageOf, rejectionOf } from './outcome';
import { order } from './planted/life-cycles';

describe('success', () => {
  test('one seed gives one series of steered calls', async () => {
    async function callsFor(seed: number) {
      const calls: unknown[] = [];
      const undo = observe((event) => void calls.push([event.contractName, event.outcome, event.values()?.args]));
      await checkContracts(order(false), { seed, runs: 20, maxCalls: 20 }).catch(String).finally(undo);
      return calls;
    }
    const calls = await callsFor(1);

    expect(calls).toContainEqual(['Order.refund', 'success', []]);
    expect(await callsFor(1)).toEqual(calls);
  });

  test('calls in a dead end do not count against a method', async () => {
    const outcomes = { admitted: 0, made: 0 };
    class Fuse {
      blown = false;
      @contract({ requires: ({ self }) => (outcomes.made++, !self.blown) })
      blow() {
        outcomes.admitted++;
        this.blown = true;
      }
    }
    await checkContracts(Fuse, { seed: 1, runs: 5, maxCalls: 600 });
    expect(outcomes.admitted / outcomes.made).toBeLessThan(0.01);
  });

  test('a steered sequence keeps to maxCalls, and gets no instance that an earlier one has used', async () => {
    class Coin {
      spent = false;
    }
    class Turnstile {
      tries = 0;
      stage = 0;
      @contract({ requires: ({ self }) => ++self.tries > 0 && self.stage === 0, ensures: ({ result }) => result })
      pay(coin: Coin) {
        const good = !coin.spent;
        coin.spent = true;
        this.stage++;
        return good;
      }
      @contract({ requires: ({ self }) => ++self.tries > 0 && self.stage === 1 })
      pass() {
        this.stage++;
      }
    }
    const built: Turnstile[] = [];
    const create = () => built[built.push(new Turnstile()) - 1]!;
    const coins = fc.nat().map(() => new Coin());
    await checkContracts(Turnstile, { create, args: { pay: [coins] }, seed: 1, runs: 50, maxCalls: 3 });

    expect(Math.max(...built.map(({ tries }) => tries))).toBe(3);
  });
});

describe('too little was tested', () => {
  test('a lucky call counts once, however often it is made again on the way to another', async () => {
    let lucky: number | undefined;
    class Safe {
      unlocked = false;
      @contract({ requires: { 'is the code': ({ input }) => input === (lucky ??= input) } })
      unlock(_code: number) {
        this.unlocked = true;
      }
      @contract({ requires: [z.int(), ({ self }) => self.unlocked] })
      deposit(_cents: number) {}
    }
    let codes = 0;
    const unlock = [fc.nat().map(() => codes++)] as const;
    const message = await messageOf(checkContracts(Safe, { args: { unlock }, seed: 1, runs: 40, maxCalls: 8 }));

    expect(message).toMatch(/^Safe\.unlock got past its preconditions in 1 of \d+ calls, and a pass takes at least 4/m);
    expect(message).not.toContain('Safe.deposit');
  });

  test('a step that maxCalls puts out of reach', async () => {
    const failure = await rejectionOf(checkContracts(order(false), { seed: 1, runs: 40, maxCalls: 5 }));

    expect(failure.code).toBe('CHECK_INCOMPLETE');
    expect(failure.message).toMatch(/^Order\.refund got past its preconditions in 0 of /m);
    expect(failure.message).toContain('If it needs a state that 5 calls do not reach, raise maxCalls');
  });
});
