import { contract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { printedSequence, rejectionOf } from './outcome';
import { pair, seeds, Sleepers, ticks, atOnce } from './pairs';

interface State {
  count: number;
  extra?: unknown;
  missing?: { field: unknown };
}

/** Compiled here, so that the source text is as written. */
const compile = (source: string) => new Function(`return ${source}`)() as () => boolean;

/** `add` returns whether it ran by itself, after `change` has had a pause in which the other call starts. */
function counterOf(ensures: unknown, change: (self: State) => Promise<unknown>) {
  class Counter {
    count = 0;
    base = 0;
    #busy = 0;
    #disturbed = false;

    total() {
      return this.count;
    }

    @contract({ old: ({ self }) => self.count, ensures: ensures as never })
    async add() {
      if (++this.#busy > 1) this.#disturbed = true;
      await change(this);
      this.#busy--;
      return !this.#disturbed;
    }
  }
  return Counter;
}

const sound = async (self: State) => {
  await ticks(2);
  self.count++;
};
const losing = async (self: State) => {
  const { count } = self;
  await ticks(2);
  self.count = count + 1;
};
const withField = (change: typeof sound, value: (self: State) => unknown) => async (self: State) => {
  await change(self);
  self.extra = value(self);
};
let serial = 0;
const unique = () => ++serial;

const outcomeOf = (Class: new () => object, options = atOnce) =>
  checkContracts(Class, options).then(
    () => 'passes',
    (error) => (error.code === 'CHECK_FAILED' ? 'fails' : error),
  );

describe('a postcondition that fails while calls overlap', () => {
  const shared = [
    '({ self, result }) => result && self.count > 0',
    '({ self, result }) => result && self.total() > 0',
    '({ self, result }) => result && self.total() > self.base',
    '({ self: counter, result }) => result && counter.count > 0',
    '({ result, old }) => result && old >= 0',
    '(call) => [call].every(({ result }) => result)',
  ];

  test.each(shared)('is excused if the calls leave what they leave one at a time: %s', async (source) => {
    expect(await outcomeOf(counterOf(compile(source), sound))).toBe('passes');
  });

  test.each(shared)('counts if an update is lost: %s', async (source) => {
    expect(await outcomeOf(counterOf(compile(source), losing))).toBe('fails');
  });

  test.each([
    '({result})=>result',
    '( { result } ) => result',
    '({ args, result, input }) => result',
    '({result:ok})=>ok',
    '({ result : ok , args : all }) => ok',
    '({result:$,input:_})=>$',
  ])('always counts if it reads only the call: %s', async (source) => {
    expect(await outcomeOf(counterOf(compile(source), sound))).toBe('fails');
  });

  test('always counts if it is a schema', async () => {
    expect(await outcomeOf(counterOf(z.literal(true), sound))).toBe('fails');
  });

  test('counts if the calls fail one at a time too', async () => {
    const Counter = counterOf(compile('({ self }) => self.count < 2'), sound);
    expect(await outcomeOf(Counter)).toBe('fails');
  });

  test('is no excuse for another error', async () => {
    const Counter = counterOf(compile('({ self, result }) => result || self.missing.field'), sound);
    expect(await outcomeOf(Counter)).toBe('fails');
  });
});

test('a postcondition that fails once without any overlap is not excused', async () => {
  let calls = 0;
  class Flaky {
    count = 0;
    @contract({ ensures: ({ self }) => self.count >= 0 && ++calls !== 2 })
    async add() {}
  }
  expect(await outcomeOf(Flaky, { ...pair, seed: seeds.serial })).toBe('fails');
});

describe('the state that is compared', () => {
  const onCount = compile('({ self, result }) => result && self.count > 0');
  const onExtra = compile('({ self, result }) => result && self.extra !== null');
  const onAll = compile('({ self, result }) => result && self.total() > 0');

  test('leaves out fields that the condition does not name', async () => {
    const noting = async (self: State) => {
      const { count } = self;
      await sound(self);
      self.extra = count;
    };
    expect(await outcomeOf(counterOf(onCount, noting))).toBe('passes');
    expect(await outcomeOf(counterOf(onAll, noting))).toBe('fails');
  });

  test('a field that differs each time does not hide a lost update of the named one', async () => {
    expect(await outcomeOf(counterOf(onCount, withField(losing, unique)))).toBe('fails');
  });

  test('a named field that differs each time cannot be compared, so it raises no alarm', async () => {
    expect(await outcomeOf(counterOf(onExtra, withField(sound, unique)))).toBe('passes');
  });

  test('reaches into nested objects', async () => {
    const nested = ({ count }: State) => ({ a: { b: { c: { count } } } });
    expect(await outcomeOf(counterOf(onExtra, withField(losing, nested)))).toBe('fails');
  });

  test('ignores the order of keys', async () => {
    const reordering = async (self: State) => {
      const { count } = self;
      await sound(self);
      self.extra = count === 0 ? { a: 1, b: 2 } : { b: 2, a: 1 };
    };
    expect(await outcomeOf(counterOf(onExtra, reordering))).toBe('passes');
  });

  test('raises no alarm if a named getter throws', async () => {
    const sealing = async (self: State) => {
      await sound(self);
      Object.defineProperty(self, 'extra', { configurable: true, get: () => self.missing!.field });
    };
    const ensures = compile('({ self, result }) => result || (self.count < 0 && self.extra)');
    expect(await outcomeOf(counterOf(ensures, sealing))).toBe('passes');
  });
});

describe('the orders that are tried', () => {
  function journalOf(write: (self: { text: string }, letter: string, pause: number) => Promise<void>) {
    const grows = {
      old: ({ self }: { self: Journal }) => self.text.length,
      ensures: ({ self, old }: { self: Journal; old: number }) => self.text.length === old + 1,
    };
    class Journal {
      text = '';
      @contract(grows)
      async slow() {
        await write(this, 's', 6);
      }
      @contract(grows)
      async quick() {
        await write(this, 'q', 1);
      }
    }
    return Journal;
  }

  test.each([
    ['slow and quick together', 67, 2],
    ['slow, then slow and quick together', 73, 3],
  ])('include one in which the later call comes first: %s', async (_, seed, maxCalls) => {
    const Journal = journalOf(async (self, letter, pause) => {
      await ticks(pause);
      self.text += letter;
    });
    expect(await outcomeOf(Journal, { ...pair, seed, maxCalls, runs: 3 })).toBe('passes');
  });

  test('start from the state that earlier calls left', async () => {
    const ensures = compile('({ self, result }) => result && self.count > 0');
    const options = { ...pair, maxCalls: 3, seed: 73 };
    expect(await outcomeOf(counterOf(ensures, sound), options)).toBe('passes');
    const failure = await rejectionOf(checkContracts(counterOf(ensures, losing), options));
    expect(printedSequence(failure)).toBe(
      'const counter = new Counter();\nawait Promise.all([\n  counter.add(),\n  counter.add(),\n]);',
    );
  });

  test('leave out a call that was refused', async () => {
    class Turnstile {
      count = 0;
      busy = 0;
      @contract({
        requires: ({ self }) => self.busy < 2,
        old: ({ self }) => self.count,
        ensures: ({ self, old }) => self.count === old + 1,
      })
      async pass() {
        this.busy++;
        await ticks(9);
        this.count++;
        this.busy--;
      }
    }
    expect(await outcomeOf(Turnstile, { ...pair, concurrency: 3, maxCalls: 3, seed: 121 })).toBe('passes');
  });
});

describe('with a call that waited', () => {
  test('its stale old value is excused', async () => {
    class Meeting {
      arrived = 0;
      #sleepers = new Sleepers();
      @contract({ old: ({ self }) => self.arrived, ensures: ({ self, old }) => self.arrived === old + 1 })
      async join() {
        if (++this.arrived % 2 === 1) await this.#sleepers.sleep();
        else this.#sleepers.wake();
      }
    }
    expect(await outcomeOf(Meeting, { ...pair, seed: seeds.serial })).toBe('passes');
  });

  test('a race after the wait has ended still counts', async () => {
    class Counter {
      count = 0;
      #calls = 0;
      #busy = 0;
      #sleepers = new Sleepers();
      @contract({ ensures: ({ self, result }) => result && self.count >= 0 })
      async add() {
        if (++this.#calls === 1) await this.#sleepers.sleep();
        this.#sleepers.wake();
        if (this.#calls < 3) return true;
        const isAlone = ++this.#busy === 1;
        await losing(this);
        this.#busy--;
        return isAlone;
      }
    }
    expect(await outcomeOf(Counter, { ...pair, maxCalls: 6, seed: 27 })).toBe('fails');
  });
});
