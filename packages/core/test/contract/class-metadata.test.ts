import { contract, defineContract, fulfills, getContracts, invariant } from 'proviso';
import { decorateMember } from '../guesses/compiled';
import { counter, defineVendor } from '../interfaces/counter';
import { decorated } from '../invariant/fixtures/decorated';
import { freshCopy } from '../invariant/fixtures/fresh-copy';
import { caught, violationOf } from './caught';

const METADATA = (Symbol as unknown as { metadata: symbol }).metadata;
const PATH = Symbol.for('@mikro-orm/core/MetadataStorage.PATH_SYMBOL');
const erased = freshCopy({ mode: 'off' });

const defineStore = () =>
  class Store {
    load() {}
    save() {}
  };

describe('Symbol.metadata', () => {
  const guarded = () => erased.contract({ requires: erased.guard(() => true) });

  it('is not put on a class by a legacy decorator, unless a guard has to outlive erasure', () => {
    const [Guarded, Asserted] = [defineStore(), defineStore()];
    decorateMember(contract({ rescue: () => {} } as never), Guarded.prototype, 'load');
    decorateMember(erased.contract({ requires: () => true }), Asserted.prototype, 'load');
    expect([Guarded, Asserted].map((Store) => Object.hasOwn(Store, METADATA))).toEqual([false, false]);
  });

  it('can then still be replaced or deleted by other code', () => {
    const Store = defineStore();
    decorateMember(guarded(), Store.prototype, 'load');
    expect(Object.getOwnPropertyDescriptor(Store, METADATA)).toMatchObject({ writable: true, configurable: true });
  });

  it('stays the same object where the class has it already', () => {
    const metadata = { table: 'stores' };
    const Store = Object.assign(defineStore(), { [METADATA]: metadata });
    decorateMember(guarded(), Store.prototype, 'load');
    expect(Reflect.get(Store, METADATA)).toBe(metadata);
  });

  it('is found among the other symbols of a class', () => {
    class Store {
      static *[Symbol.iterator]() {}
      @contract({ requires: { 'is open': () => true } })
      load() {}
    }
    const { members } = getContracts(Store);
    expect(members.flatMap(({ requires }) => requires.map(({ label }) => label))).toEqual(['is open']);
  });
});

describe('the store of declarations that browsers get', () => {
  it('keeps the contracts and the invariants of a class side by side', () => {
    jest.doMock('#platform', () => jest.requireActual('../../src/platform/browser'));
    const browser = freshCopy({});
    jest.dontMock('#platform');
    const Store = defineStore();
    decorateMember(browser.contract({ requires: { 'is open': () => false } }), Store.prototype, 'load');
    const Checked = decorated(browser.invariant({ 'is sound': () => true }), Store);
    class Child extends Checked {
      override load() {}
    }
    expect(browser.getContracts(Child).invariants.map(({ label }) => label)).toEqual(['is sound']);
    expect(caught(() => new Child().load())).toMatchObject({ type: 'precondition' });
  });
});

describe('a decorated class', () => {
  it('has the parent that it was written with, if MikroORM has noted it as an entity', () => {
    class Base {}
    class Book extends Base {
      static [PATH] = './book.ts';
    }
    expect(Object.getPrototypeOf(decorated(invariant(), Book))).toBe(Base);
  });

  it('still has its own static methods under a standard @fulfills', () => {
    const written = defineVendor();
    Object.defineProperty(written, 'create', { value: () => {}, configurable: true });
    const context = { kind: 'class', name: 'Vendor', metadata: {}, addInitializer() {} };
    expect(Object.hasOwn(Reflect.apply(fulfills(counter), undefined, [written, context]), 'create')).toBe(true);
  });

  it("is held to its parent's interfaces before its own", () => {
    const failing = (name: string) =>
      defineContract<{ load(): void }>(name).method('load', { ensures: { [name]: () => false } });
    const Parent = fulfills(failing('Readable'))(defineStore());
    const Child = fulfills(failing('Cached'))(class extends Parent {});
    expect(violationOf(() => new Child().load()).message).toMatch(/The condition comes from the interface Readable\.$/);
  });
});
