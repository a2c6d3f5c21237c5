import { inspect, type InspectOptionsStylized } from 'node:util';
import { range, valuesForCall } from './value-lines';

const shown = (value: unknown) => valuesForCall('v', value).join().slice('v = '.length);

type Hook = (this: Money, depth: number, options: InspectOptionsStylized, show: (part: unknown) => string) => unknown;

class Money {
  toString() {
    return '5 EUR';
  }
}
const money = (fields: object) => Object.assign(new Money(), fields);
const hooked = (hook: Hook) => money({ [inspect.custom]: hook });

describe('an inspect hook', () => {
  it('is asked for one line without colours', () => {
    const hook = jest.fn<string, Parameters<Hook>>((_, options) => options.stylize('five', 'number'));
    expect(shown(hooked(hook))).toBe('Money "five"');
    expect(hook.mock.calls).toEqual([
      [2, { depth: 2, colors: false, breakLength: Infinity, stylize: expect.any(Function) }, expect.any(Function)],
    ]);
  });

  it('can have its parts shown', () => {
    expect(shown(hooked((_, __, show) => `<${show({ cents: [5] })}>`))).toBe('Money "<{ cents: [5] }>"');
  });

  it('may lead back to its own object', () => {
    const throughText = hooked(function (_, __, show) {
      return `<${show(this)}>`;
    });
    const throughValue = hooked(function () {
      return { owner: this };
    });
    expect([shown(throughText), shown(throughValue)]).toEqual(['Money "<[circular]>"', '{ owner: [circular] }']);
  });

  it('gives way to toString if it returns nothing, or its own object', () => {
    const itself = hooked(function () {
      return this;
    });
    expect([shown(hooked(() => undefined)), shown(itself)]).toEqual(['Money "5 EUR"', 'Money "5 EUR"']);
  });
});

describe('toString', () => {
  it.each<[string, object]>([
    ['harmless fields', { cents: 500, note: null, rate: { of: { day: 1 } } }],
    ['a secret only three objects away', { a: { b: { c: { pin: 1 } } } }],
    ['a tag that ends like that of a built-in class', { [Symbol.toStringTag]: 'BitArray' }],
    ['a tag that starts like that of a built-in class', { [Symbol.toStringTag]: 'Settlement' }],
  ])('is used for an object with %s', (_, fields) => {
    expect(shown(money(fields))).toBe('Money "5 EUR"');
  });

  it.each<[object, string]>([
    [{ pin: 1 }, 'Money { pin: [masked] }'],
    [{ n: 1, card: { pin: 1 } }, 'Money { n: 1, card: { pin: [masked] } }'],
    [{ owner: { card: { pin: 1 } } }, 'Money { owner: { card: { pin: [masked] } } }'],
  ])('is not used where it could spell out a secret of %j', (fields, expected) => {
    expect(shown(money(fields))).toBe(expected);
  });

  it('is used although a method is named like a secret', () => {
    class Wallet extends Money {
      resetPassword() {}
    }
    expect(shown(new Wallet())).toBe('Wallet "5 EUR"');
  });

  it('is used for an object that holds itself', () => {
    const value = new Money();
    expect(shown(Object.assign(value, { value }))).toBe('Money "5 EUR"');
  });

  it('is used without reading more than ten fields of a wide object', () => {
    const get = jest.fn(() => 1);
    const value = new Money();
    for (const index of range(30)) Object.defineProperty(value, `field${index}`, { get, enumerable: true });
    expect([shown(value), get.mock.calls.length]).toEqual(['Money "5 EUR"', 10]);
  });
});

it('names no class for an object that only inherits from a literal, or has a tag', () => {
  expect(shown(Object.assign(Object.create({ constructor: function Object() {} }), { n: 1 }))).toBe('{ n: 1 }');
  expect(shown({ [Symbol.toStringTag]: 'Module', n: 1 })).toBe('{ n: 1 }');
});
