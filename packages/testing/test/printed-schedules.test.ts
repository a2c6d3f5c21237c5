import { contract } from 'proviso';
import { checkContracts } from 'proviso/testing';
import { z } from 'zod';
import { ASSERT, codeOf, overlapping, pause, quick, reportOf, together, yes } from './schedules';

describe('a result that differs from that of the model', () => {
  class Meter {
    @contract({ ensures: yes })
    read() {
      return [1];
    }
    async fetch() {
      return 1;
    }
  }
  const broken = () => {
    throw new Error('broken');
  };

  test.each([
    ['assert.deepStrictEqual(meter.read(), [2]);', { read: () => [2] }],
    ['assert.deepStrictEqual(await meter.fetch(), 2);', { read: () => [1], fetch: () => 2 }],
    ['await assert.rejects(async () => meter.read());', { read: broken }],
  ])('is compared by %s', async (comparison, twin) => {
    expect(await codeOf(checkContracts(Meter, { ...quick, model: () => twin }))).toEqual([
      ASSERT,
      'const meter = new Meter();',
      comparison,
    ]);
  });

  test.each([
    [{ read: () => [2] }, "withAuthContext({ user: { id: 'ann' } }, () => {"],
    [{ fetch: () => 2 }, "await withAuthContext({ user: { id: 'ann' } }, async () => {"],
  ])('is awaited as its caller only if the call is async: %p', async (twin, opening) => {
    const [first] = await codeOf(checkContracts(Meter, { ...quick, auth: { user: { id: 'ann' } }, model: () => twin }));
    expect(first).toBe(opening);
  });

  test('is compared with all other outcomes where calls overlap', async () => {
    class Tickets {
      last = 0;
      @contract({ ensures: yes })
      async draw() {
        const next = this.last + 1;
        await pause();
        return (this.last = next);
      }
    }
    const model = (last = 0) => ({ draw: () => ++last });
    expect(await codeOf(checkContracts(Tickets, { ...overlapping, model }))).toEqual([
      ASSERT,
      'const tickets = new Tickets();',
      ...together(['tickets.draw()', 'tickets.draw()'], 'outcome1, outcome2'),
      'assert.notDeepStrictEqual([outcome1, outcome2], [1, 1]);',
    ]);
  });

  test('may be an error where calls overlap', async () => {
    class Line {
      busy = false;
      @contract({ throws: [RangeError] })
      async dial() {
        if (this.busy) throw new RangeError('busy');
        this.busy = true;
        await pause();
        this.busy = false;
      }
    }
    expect(await codeOf(checkContracts(Line, { ...overlapping, model: () => ({ dial() {} }) }))).toEqual([
      ASSERT,
      'const line = new Line();',
      ...together(['line.dial()', "line.dial().catch(() => 'threw')"], 'outcome1, outcome2'),
      "assert.notDeepStrictEqual([outcome1, outcome2], [undefined, 'threw']);",
    ]);
  });
});

describe('calls that overlap', () => {
  /** Fails if another call disturbs it while it runs. */
  class Job {
    running = false;
    disturbed = false;
    @contract({ ensures: yes })
    async run() {
      if (this.running) return;
      this.running = true;
      await pause();
      this.running = false;
      if (this.disturbed) throw new Error('disturbed');
    }
  }

  test('start together, and a call that returns or rejects is written as it is', async () => {
    class Shop extends Job {
      @contract({ ensures: yes })
      poke() {
        this.disturbed ||= this.running;
      }
    }
    expect(await codeOf(checkContracts(Shop, overlapping))).toEqual([
      'const shop = new Shop();',
      ...together(['shop.run()', 'shop.poke()']),
    ]);
  });

  test('keep the delay that the failure needs', async () => {
    class Shop {
      open = false;
      @contract({ ensures: yes })
      async visit() {
        if (this.open) throw new Error('crowded');
        await pause();
        this.open = true;
        for (let turn = 0; turn < 20; turn++) await pause();
        this.open = false;
      }
    }
    expect(await codeOf(checkContracts(Shop, overlapping))).toEqual([
      'const shop = new Shop();',
      'await Promise.all([',
      '  shop.visit(),',
      expect.stringMatching(/^ {2}Promise\.resolve\(\)(\.then\(\))*\.then\(\(\) => shop\.visit\(\)\),$/),
      ']);',
    ]);
  });

  test('turn a synchronous throw into a rejection, and ignore one that is declared', async () => {
    class Shop extends Job {
      @contract({ throws: [RangeError] })
      poke() {
        this.disturbed ||= this.running;
        throw new RangeError('no');
      }
    }
    expect(await codeOf(checkContracts(Shop, overlapping))).toEqual([
      'const shop = new Shop();',
      ...together(['shop.run()', '(async () => shop.poke())().catch(() => {})']),
    ]);
  });

  test('ignore a refusal', async () => {
    class Shop extends Job {
      @contract({ requires: ({ self }) => !(self.disturbed ||= self.running) })
      async poke() {}
    }
    expect(await codeOf(checkContracts(Shop, overlapping))).toEqual([
      'const shop = new Shop();',
      ...together(['shop.run()', 'shop.poke().catch(() => {})']),
    ]);
  });

  test('take the values of a generator', async () => {
    class Shop extends Job {
      @contract({ ensures: yes })
      *list() {
        this.disturbed ||= this.running;
        yield 1;
      }
    }
    expect(await codeOf(checkContracts(Shop, overlapping))).toEqual([
      'const shop = new Shop();',
      ...together(['shop.run()', '(async () => { for (const _ of shop.list()) {} })()']),
    ]);
  });

  test('name the results that later calls use', async () => {
    class Shop {
      busy = false;
      tickets: string[] = [];
      @contract({ ensures: yes })
      async queue() {
        if (this.busy) return this.tickets[this.tickets.push('ticket-7391') - 1];
        this.busy = true;
        await pause();
        this.busy = false;
        return undefined;
      }
      @contract({ requires: z.string() })
      serve(ticket: string) {
        if (this.tickets.includes(ticket)) throw new Error('lost');
      }
    }
    expect(await codeOf(checkContracts(Shop, { ...overlapping, maxCalls: 8 }))).toEqual([
      'const shop = new Shop();',
      ...together(['shop.queue()', 'shop.queue()'], ', result1'),
      'shop.serve(result1);',
    ]);
  });

  test('are blamed by the one that fails first', async () => {
    class Shop {
      inside = 0;
      @contract({ ensures: yes })
      async enter() {
        const place = ++this.inside;
        if (place > 1) throw new Error('second');
        for (let turn = 0; turn < 10; turn++) await pause();
        if (this.inside-- > 1) throw new Error('first');
      }
    }
    expect((await reportOf(checkContracts(Shop, overlapping))).problem).toBe('Error: second');
  });
});
