import { contract, getContracts, guard } from 'proviso';
import { z } from 'zod';
import { legacy, lines, misuseOf, violationOf } from './caught';

describe('a lone accessor', () => {
  class Gauge {
    static unit = '';
    level = 1;

    @contract({ ensures: ({ result }) => result > 0 })
    get reading() {
      return this.level;
    }

    @contract({ requires: ({ input }) => input < 10 })
    set target(level: number) {
      this.level = level;
    }

    @contract({ requires: ({ self }) => self.unit !== '' })
    static get label() {
      return this.unit;
    }
  }

  it('reads and writes', () => {
    const gauge = new Gauge();
    gauge.target = 9;
    expect(gauge.reading).toBe(9);
  });

  it('refuses a write before it is made', () => {
    const gauge = new Gauge();
    expect(violationOf(() => (gauge.target = 10)).message).toBe(
      lines('Precondition of Gauge.target failed', '({ input }) => input < 10', 'level = 10'),
    );
    expect(gauge.level).toBe(1);
  });

  it('checks what a getter returns', () => {
    expect(violationOf(() => Object.assign(new Gauge(), { level: 0 }).reading).message).toBe(
      lines('Postcondition of Gauge.reading failed', '({ result }) => result > 0', 'result = 0'),
    );
  });

  it('may be static', () => {
    expect(violationOf(() => Gauge.label).contractName).toBe('Gauge.label');
    Gauge.unit = 'bar';
    expect(Gauge.label).toBe('bar');
  });
});

describe('a getter and setter pair', () => {
  // Legacy decorators get both halves, whichever they stand on; standard ones are put on the half that is meant.
  function pair(half: 'get' | 'set', options: object) {
    const on = (wanted: string) => (wanted === half ? contract(options) : () => {}) as (...args: unknown[]) => void;
    class Dial {
      stored = 1;

      @on('get')
      get value() {
        return this.stored;
      }

      // eslint-disable-next-line @typescript-eslint/ban-ts-comment
      // @ts-ignore Legacy decorators may stand on only one half.
      @on('set')
      set value(value: number) {
        this.stored = value;
      }
    }
    if (legacy && half === 'set') {
      const descriptor = Object.getOwnPropertyDescriptor(Dial.prototype, 'value')!;
      Object.defineProperty(Dial.prototype, 'value', on('set')(Dial.prototype, 'value', descriptor)!);
    }
    return Dial;
  }
  const halves = (Dial: ReturnType<typeof pair>) =>
    getContracts(Dial)
      .members.slice(1)
      .map(({ kind }) => kind);

  type Seen = { input: number; args: number[]; result: number; self: { stored: number } };
  const isSet = ({ self }: Seen) => self.stored > 0;

  it.each<[string, 'get' | 'set', object]>([
    ['input in requires', 'set', { requires: [isSet, ({ input }: Seen) => input > 0] }],
    ['args in requires', 'set', { requires: (call: Seen) => call.args[0]! > 0 }],
    ['input in a guard', 'set', { requires: guard(({ input }: Seen) => input > 0) }],
    ['input in ensures', 'set', { ensures: ({ self, input }: Seen) => self.stored === input }],
    ['input in invariants', 'set', { invariants: ({ input }: Seen) => input > 0 }],
    ['input in old', 'set', { old: ({ input }: Seen) => input, ensures: isSet }],
    ['a schema in requires', 'set', { requires: [isSet, z.number()] }],
    ['result in ensures', 'get', { requires: isSet, ensures: ({ result }: Seen) => result > 0 }],
    ['a schema in ensures', 'get', { ensures: z.number() }],
    ["accessor: 'get'", 'get', { requires: isSet, accessor: 'get' }],
    ["accessor: 'set'", 'set', { requires: isSet, accessor: 'set' }],
  ])('%s marks the %ster', (_, half, options) => {
    expect(halves(pair(half, options))).toEqual([`${half}ter`]);
  });

  it('leaves the getter alone under a contract for the setter', () => {
    const dial = new (pair('set', { requires: ({ input }: Seen) => input > 0 }))();
    dial.value = 2;
    expect(violationOf(() => (dial.value = 0)).type).toBe('precondition');
    expect(dial.value).toBe(2);
  });

  it('leaves the setter alone under a contract for the getter', () => {
    const dial = new (pair('get', { ensures: ({ result }: Seen) => result > 0 }))();
    expect(dial.value).toBe(1);
    dial.value = 0;
    expect(violationOf(() => dial.value).type).toBe('postcondition');
  });

  it('checks the setter when the decorator is written on it', () => {
    class Thermostat {
      #degrees = 20;

      get degrees() {
        return this.#degrees;
      }

      @contract({ requires: ({ input }) => input <= 30 })
      set degrees(degrees: number) {
        this.#degrees = degrees;
      }
    }
    const thermostat = new Thermostat();
    thermostat.degrees = 30;
    expect(violationOf(() => (thermostat.degrees = 31)).contractName).toBe('Thermostat.degrees');
    expect(thermostat.degrees).toBe(30);
  });

  it('takes a bare contract for whatever it is given', () => {
    expect(halves(pair('get', {}))).toEqual(legacy ? ['getter', 'setter'] : ['getter']);
  });

  it.each<[string, object]>([
    ['requires', { requires: isSet }],
    ['ensures', { ensures: isSet }],
    ['invariants', { invariants: isSet }],
    ['throws', { throws: RangeError }],
    ['both input and result', { ensures: ({ input, result }: Seen) => input === result }],
  ])('never guesses the half from %s', (_, options) => {
    if (!legacy) return expect(halves(pair('get', options))).toEqual(['getter']);
    expect(misuseOf(() => pair('get', options))).toBe(
      "@contract on value: experimentalDecorators does not tell the getter from the setter. Add accessor: 'get' or accessor: 'set'.",
    );
  });
});
