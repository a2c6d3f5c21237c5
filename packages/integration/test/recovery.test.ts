import { createRequire } from 'node:module';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import { invariant } from 'proviso';
import ts from 'typescript';

const load = createRequire(__filename);
const { effect, reactive } = load('vue');
const mobx = load('mobx');

const babel = (code: string, targets: object): string =>
  load('@babel/core').transformSync(code, {
    configFile: false,
    babelrc: false,
    presets: [[load.resolve('@babel/preset-env'), { targets, modules: false }]],
  }).code;
const typescript = (code: string, target: ts.ScriptTarget) =>
  ts.transpileModule(code, { compilerOptions: { target } }).outputText;

const compilers: Record<string, (code: string) => string> = {
  'no compiler': (code) => code,
  'TypeScript for ES2022': (code) => typescript(code, ts.ScriptTarget.ES2022),
  'TypeScript for ES2020': (code) => typescript(code, ts.ScriptTarget.ES2020),
  'esbuild for ES2020': (code) => esbuild(code, { target: 'es2020' }).code,
  'esbuild, minified': (code) => esbuild(code, { target: 'es2022', minify: true }).code,
  'SWC for ES2022': (code) => swc(code, { jsc: { target: 'es2022' } }).code,
  'SWC for ES2020': (code) => swc(code, { jsc: { target: 'es2020' } }).code,
  'Babel for Node 12': (code) => babel(code, { node: '12' }),
};

describe.each(Object.entries(compilers))('with %s', (_, compile) => {
  function declare(members: string): void {
    const Subject = new Function(`${compile(`class Subject { ${members} }`)}; return Subject;`)();
    const Checked = (invariant(() => true, { rollback: true }) as (target: unknown) => unknown)(Subject) ?? Subject;
    new (Checked as new () => object)();
  }

  test.each([
    '#count = 0; add() { this.#count++; }',
    '#count; add() { this.#count = 1; }',
    'add() { this.#größe = 1; } #größe',
    '#$ = 0; #next() { return this.#$++; } add() { this.#next(); }',
    'url = `http://host`; #count = 0; add() { this.#count++; }',
    "quote = /'/; #count = 0; add() { this.#count += '1'; }",
  ])('a private field is refused: %s', (members) => {
    expect(() => declare(members)).toThrow('rollback cannot restore the #private fields of');
  });

  test.each([
    'count = 0; #next() { return 1; } add() { this.count += this.#next(); }',
    'get #one() { return 1; } add() { return this.#one; }',
    'static #made = 0; add() { Subject.#made++; }',
    'color = "#fff"; css = `a { color: #fff; }`; note = " #fff; this.#fff";',
    'note = `the accessor is gone`;',
  ])('other code is accepted: %s', (members) => {
    expect(() => declare(members)).not.toThrow();
  });
});

class Basket {
  total = 0;
  items = ['a', 'b'];
  prices: Record<string, number> = { a: 1, b: 2 };
  stock = new Map([
    ['a', 1],
    ['b', 2],
  ]);
  tags = new Set(['a', 'b']);
}

const changes: Record<string, [change: (basket: Basket) => unknown, read: (basket: Basket) => unknown]> = {
  'a field': [(basket) => basket.total++, (basket) => basket.total],
  'a push': [(basket) => basket.items.push('c'), (basket) => basket.items.length],
  'a pop': [(basket) => basket.items.pop(), (basket) => basket.items.length],
  'a shift': [(basket) => basket.items.shift(), (basket) => basket.items.join()],
  'a nested value': [(basket) => basket.prices.a!++, (basket) => basket.prices.a],
  'an added key': [(basket) => (basket.prices.c = 3), (basket) => Object.keys(basket.prices).join()],
  'a deleted key': [(basket) => delete basket.prices.a, (basket) => Object.keys(basket.prices).join()],
  'a map': [(basket) => basket.stock.delete('a'), (basket) => [...basket.stock].join()],
  'a set': [(basket) => basket.tags.delete('a'), (basket) => [...basket.tags].join()],
};

function basketFor(watch: 'fields' | 'deep' | 'calls', prepare: (basket: object) => void = () => {}) {
  @invariant(() => true, { rollback: true, watch })
  class Checked extends Basket {
    constructor() {
      super();
      prepare(this);
    }
    fail(change: (basket: Basket) => unknown) {
      change(this);
      throw new Error('failed');
    }
  }
  return new Checked();
}

const observable = (basket: object) =>
  mobx.makeObservable(basket, Object.fromEntries(Object.keys(basket).map((key) => [key, mobx.observable])));
mobx.configure({ enforceActions: 'never' });

describe.each([
  ["Vue, watch: 'fields'", () => reactive(basketFor('fields')), effect],
  ["Vue, watch: 'deep'", () => reactive(basketFor('deep')), effect],
  ["Vue, watch: 'calls'", () => reactive(basketFor('calls')), effect],
  ['MobX', () => basketFor('calls', observable), mobx.autorun],
])('%s', (_, create, follow) => {
  test.each(Object.entries(changes))('an effect learns that %s was undone', (_, [change, read]) => {
    const basket = create();
    const seen: unknown[] = [];
    follow(() => void seen.push(read(basket)));

    expect(() => basket.fail(change)).toThrow(/^failed$/);
    expect(read(basket)).toEqual(seen[0]);
    expect(seen.at(-1)).toEqual(seen[0]);
    expect(seen.length).toBeGreaterThan(2);

    change(basket);
    expect(seen.at(-1)).not.toEqual(seen[0]);
  });
});
