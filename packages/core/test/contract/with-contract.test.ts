import { withContract } from 'proviso';
import { lines, misuseOf, rejectionOf, violationOf } from './caught';

function half(n: number) {
  return n / 2;
}

describe('success', () => {
  it('keeps the name, length, properties and this of the function', () => {
    function greet(this: { name: string }, greeting: string, mark: string) {
      return `${greeting} ${this.name}${mark}`;
    }
    const checked = withContract(Object.assign(greet, { cached: true }), {
      requires: ({ self }) => self.name === 'Ada',
    });
    expect([checked.name, checked.length, checked.cached]).toEqual(['greet', 2, true]);
    expect(checked.call({ name: 'Ada' }, 'Hello', '!')).toBe('Hello Ada!');
  });

  it('makes one contract of two, outer first, and leaves the inner function as it was', () => {
    const log: string[] = [];
    const noting = (name: string) => ({
      requires: () => log.push(`${name} requires`) > 0,
      ensures: () => log.push(`${name} ensures`) > 0,
    });
    const inner = withContract(half, noting('inner'));
    expect(withContract(inner, noting('outer'))(4)).toBe(2);
    expect(log.splice(0)).toEqual(['outer requires', 'inner requires', 'outer ensures', 'inner ensures']);
    inner(4);
    expect(log).toEqual(['inner requires', 'inner ensures']);
  });
});

describe('violation', () => {
  it('checks the new function only', () => {
    const checked = withContract(half, { requires: ({ input }) => input % 2 === 0 });
    expect(violationOf(() => checked(3)).message).toBe(
      lines('Precondition of half failed', '({ input }) => input % 2 === 0', 'n = 3'),
    );
    expect([checked(4), half(3)]).toEqual([2, 1.5]);
  });

  it('rejects for an async function', async () => {
    const load = withContract(async (id: number) => id, { name: 'load', ensures: ({ result }) => result > 0 });
    await expect(load(1)).resolves.toBe(1);
    expect((await rejectionOf(load(0))).message).toBe(
      lines('Postcondition of load failed', '({ result }) => result > 0', 'id = 0', 'result = 0'),
    );
  });

  it('takes the name from the option, an inner contract or the function, in that order', () => {
    const requires = () => false;
    const named = withContract(half, { name: 'halve' });
    const functions = [
      withContract(named, { requires, name: 'outer' }),
      withContract(named, { requires }),
      withContract(half, { requires, name: '' }),
      withContract((n: number) => n, { requires }),
    ];
    expect(functions.map((fn) => violationOf(() => fn(1)).contractName)).toEqual([
      'outer',
      'halve',
      'half',
      '(anonymous)',
    ]);
  });
});

describe('misuse', () => {
  it.each([
    [undefined, {}, 'withContract takes a function, but got undefined.'],
    [half, undefined, 'withContract on half: the options must be an object, but are undefined.'],
    [half, { name: 7 }, 'withContract on half: name must be a string.'],
    [
      half,
      { name: 'halve', accessor: 'get' },
      "withContract on halve: there is no option 'accessor'. The options are requires, old, ensures, invariants, throws, layer, async, rescue, name.",
    ],
  ])('refuses %p with %p', (fn, options, message) => {
    expect(misuseOf(() => withContract(fn as never, options as never))).toBe(message);
  });
});

it("keeps another wrapper that has copied a contracted function's metadata", () => {
  const inner = withContract(half, { requires: ({ input }) => input > 0 });
  const rounding = (n: number) => Math.round(inner(n));
  for (const key of Reflect.getOwnMetadataKeys(inner)) {
    Reflect.defineMetadata(key, Reflect.getOwnMetadata(key, inner), rounding);
  }
  const outer = withContract(rounding, { ensures: ({ result }) => result < 10 });
  expect(outer(3)).toBe(2);
  expect([violationOf(() => outer(0)).type, violationOf(() => outer(20)).type]).toEqual([
    'precondition',
    'postcondition',
  ]);
});
