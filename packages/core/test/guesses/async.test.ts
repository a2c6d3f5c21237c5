import { contract, getContracts, invariant, withContract } from 'proviso';
import { rejectionOf, violationOf } from '../contract/caught';
import { covered } from '../invariant/fixtures/account';
import { decorated } from '../invariant/fixtures/decorated';
import { compiled, decorateMember } from './compiled';

const refusing = { requires: () => false };

function classWith(descriptor: PropertyDescriptor) {
  class Store {}
  Object.defineProperty(Store.prototype, 'load', { ...descriptor, configurable: true });
  decorateMember(contract(refusing), Store.prototype, 'load');
  return Store as new () => { load(): Promise<unknown> };
}

function flavorOf(target: Parameters<typeof getContracts>[0]) {
  const { async, generator } = getContracts(target).members.find(({ kind }) => kind !== 'constructor')!;
  return `${async ? 'async' : 'plain'}${generator ? ' generator' : ''}`;
}

const flavorOfMethod = (value: unknown) => flavorOf(classWith({ value }));

const STUB = 'function load(_x, _x2) {\n    return _load.apply(this, arguments);\n  }';
const AWAITER = 'function load(id) {\n  return __awaiter(this, void 0, void 0, function* () { yield find(id); });\n}';

describe("Babel's stub of an async function", () => {
  it.each([
    STUB,
    'function(){return _ref.apply(this,arguments);}',
    'function (_x) { return _ref3.apply(this, arguments); }',
    'function $load(_x10,_x11){return _$load12.apply(this,arguments);}',
  ])('is an async method: %j', (source) => {
    expect(flavorOfMethod(compiled(source))).toBe('async');
  });

  it.each([
    'function load(id) { return _load.apply(this, arguments); }',
    'function load(_x,id) { return _load.apply(this, arguments); }',
    'function load() { return _other.apply(this, arguments); }',
    'function load() { return _loader.apply(this, arguments); }',
    'function load() { log(); return _load.apply(this, arguments); }',
    '() => function () { return _ref.apply(this, arguments); }',
  ])('is not seen in a method that forwards in another way: %j', (source) => {
    expect(flavorOfMethod(compiled(source))).toBe('plain');
  });

  it('rejects when the call is refused', async () => {
    const Store = classWith({ value: compiled(STUB) });
    expect((await rejectionOf(new Store().load())).type).toBe('precondition');
  });

  it('says nothing of a function or a private method, where it may stand for an async generator', () => {
    const context = { kind: 'method', name: '#load', private: true, static: false, metadata: {}, addInitializer() {} };
    const method: unknown = Reflect.apply(contract(refusing), undefined, [compiled(STUB), context]);
    expect(violationOf(() => (method as () => unknown).call({})).type).toBe('precondition');
    expect(flavorOf(withContract(compiled(STUB), refusing))).toBe('plain');
  });
});

describe('a method that Babel forwards because it is named like a global', () => {
  const showing = (source: string, body: string) => Object.assign(compiled(source), { toString: () => body });

  it.each([
    ['plain', 'function (url) { return fetch(url); }'],
    ['async', STUB],
    ['async', AWAITER],
  ])('is %s if its toString shows %j', (flavor, body) => {
    expect(flavorOfMethod(showing('function fetch(_x) { return _fetch.apply(this, arguments); }', body))).toBe(flavor);
  });

  it('is the only kind of method whose toString is believed', () => {
    expect(flavorOfMethod(showing('function load(id) { return id; }', AWAITER))).toBe('plain');
  });
});

describe("a function that hands its body to a compiler's driver", () => {
  describe.each([
    ['method', flavorOfMethod],
    ['function', (fn: () => unknown) => flavorOf(withContract(fn, refusing))],
  ])('as a %s', (_, flavor) => {
    it.each([
      ['async', AWAITER],
      ['async', 'function(){return tslib_1.__awaiter(this,void 0,void 0,function*(){})}'],
      ['async', 'function () { return (0, tslib_1.__awaiter)(this, void 0, void 0, function* () {}); }'],
      ['async', 'function(){return(0,t.__awaiter)(this,void 0,void 0,function*(){})}'],
      ['async', 'function ({ id }) { return __async(this, null, function* () { return [id]; }); }'],
      ['async', 'function () { var _this = this; return _asyncToGenerator(function* () {})(); }'],
      ['async', 'function () { var a = this; const b = [1]; return _async_to_generator(function* () {})(); }'],
      ['async', 'function () { return _asyncToGenerator(function* (id) {}).apply(this, arguments); }'],
      ['async', 'function () { for (var i = 0; i < 1; i++) { a[i] = 1; } return _asyncToGenerator(f)(); }'],
      ['async', 'function () { /* ( */ return __awaiter(this, ")", function* () {}); }'],
      ['async generator', 'function () { return _wrapAsyncGenerator(function* () {})(); }'],
      ['async generator', 'function () { return _wrap_async_generator(function* () {})(); }'],
      ['async generator', 'function () { return __asyncGenerator(this, arguments, function* () {}); }'],
    ])('is %s: %j', (expected, source) => {
      expect(flavor(compiled(source))).toBe(expected);
    });

    it.each([
      'function () { return _asyncToGenerator(function* () {}); }',
      'function () { return items.map(function () { return __awaiter(this, function* () {}); }); }',
      'function () { return once(_asyncToGenerator(function* () {}))(); }',
      'function () { if (cached) return cached; return __awaiter(this, function* () {}); }',
      'function () { __awaiter(this, function* () {}); }',
      'function () { return __awaiter(this, function* () {}).length; }',
      '() => function () { return __awaiter(this, function* () {}); }.length',
    ])('stays plain if it does more, or less: %j', (source) => {
      expect(flavor(compiled(source))).toBe('plain');
    });
  });

  it.each([AWAITER.replace('(id)', '()'), 'function load() { return _load.apply(this, arguments); }'])(
    'is no async getter, since the language has none: %j',
    (source) => {
      expect(flavorOf(classWith({ get: compiled(source) }))).toBe('plain');
    },
  );
});

describe('a plain method that returns a new promise', () => {
  it.each([
    'return new Promise',
    'return  new\n    Promise',
    'return /* soon */ new Promise',
    'return this.add(0),new Promise',
  ])('leaves its object checked while the first promise is pending: %j', (start) => {
    type Account = new () => { wait(): Promise<void>; add(amount: number): void };
    const source = `class Account { balance = 0; wait() { ${start}(() => {}); } add(n) { this.balance += n; } }`;
    const account = new (decorated(invariant(covered as never), compiled<Account>(source)))();
    void account.wait();
    expect(violationOf(() => account.add(-1)).type).toBe('invariant');
  });
});
