import { contract, invariant } from 'proviso';
import { misuseOf } from '../contract/caught';
import { decorated } from '../invariant/fixtures/decorated';
import { compiled } from './compiled';

const REFUSAL =
  'rollback cannot restore the #private fields of Account. ' +
  "Use TypeScript's private, or drop rollback and repair the object in the rescue of a @contract.";

const rollingBack = (target: unknown) => () =>
  decorated(
    invariant(() => true, { rollback: true }),
    target,
  );
const withBody = (body: string) => rollingBack(compiled(`class Account {${body}}`));
const withStatement = (statement: string) => rollingBack(compiled(`function Account() { ${statement}; }`));

afterEach(() => jest.restoreAllMocks());

describe('rollback and a private field as written', () => {
  it.each(['#n', '#count=0', ' #count = 0; ', ' #count  = 0 ', '\n  #count\n  add() {}', 'add(){}#count;'])(
    'is refused: %j',
    (body) => {
      expect(misuseOf(withBody(body))).toBe(REFUSAL);
    },
  );

  it.each([
    '/* the total */#count = 0',
    'a = "x"; #count = 0; b = "y"',
    'a = `x`; #count = 0; b = `y`',
    'half = size / 2; #count = 0; third = size / 3',
    'half=size/2;#count=0;third=size/3',
    'quote = /"/; #count = 0; other = /"/',
  ])('is refused between comments, strings and slashes: %j', (body) => {
    expect(misuseOf(withBody(body))).toBe(REFUSAL);
  });

  it.each([
    ' static #count = 0; ',
    ' static  #count = 0; ',
    ' static #count = 0; add() { Account.#count = 1; } ',
    ' #check() {} add() { this.#check(); } ',
    ' accessors = []; ',
    ' accessor = 1; ',
  ])('is allowed where no instance has one: %j', (body) => {
    expect(withBody(body)).not.toThrow();
  });

  it.each([
    '// once #count = 0;\n',
    '/* once\n #count = 0; */',
    'color = "is #fff;"',
    "color = 'it\\'s #fff;'",
    'color = `is\n #fff;`',
    'color = `is #fff; \\` too`',
    'color = / #fff;/',
    'color=/ #fff;/',
    'color = match(/\\/ #fff;/)',
  ])('is allowed where only a text looks like one: %j', (body) => {
    expect(withBody(body)).not.toThrow();
  });
});

describe('rollback and an accessor field', () => {
  // Node cannot parse the keyword, so this shows the source as a runtime that can would.
  function withAccessor(body: string) {
    class Account {}
    const { toString } = Function.prototype;
    jest.spyOn(Function.prototype, 'toString').mockImplementation(function (this: unknown) {
      return this === Account ? `class Account { ${body} }` : toString.call(this);
    });
    return rollingBack(Account);
  }

  it.each(['accessor count = 0;', 'accessor  count;', 'accessor #count = 0;'])('is refused: %j', (body) => {
    expect(misuseOf(withAccessor(body))).toBe(REFUSAL);
  });

  it.each(['static accessor count = 0;', 'static accessor #count = 0;', 'static  accessor  #count = 0;'])(
    'is allowed if that is static: %j',
    (body) => {
      expect(withAccessor(body)).not.toThrow();
    },
  );
});

describe('rollback and a private field as compiled', () => {
  it.each([
    '_classPrivateFieldInitSpec(this, _count, 0)',
    '_classPrivateFieldInitSpec(_this, _count, 0)',
    '_class_private_field_init(this, _count, { writable: true, value: 0 })',
    '_class_private_field_init(this, _count, { value: 0 }); define({ get: get_total })',
    '__privateAdd(this, _count, 0)',
    '__privateAdd(this,_count)',
    '_Account_count.set(this, 0)',
  ])('is refused: %j', (statement) => {
    expect(misuseOf(withStatement(statement))).toBe(REFUSAL);
  });

  it.each([
    '_class_private_field_init(this, _total, { get: get_total, set: void 0 })',
    '_class_private_field_init(this, _total, { get: void 0, set: set_total })',
    '__privateAdd(this, _Account_instances)',
    '__privateAdd(this,_Account_instances)',
    '_Account_instances.add(this)',
    'this._owners.set(this, 0)',
    'all_owners.set(this, 0)',
    '_module.owners.set(this, 0)',
  ])('is allowed beside private methods, private getters and maps: %j', (statement) => {
    expect(withStatement(statement)).not.toThrow();
  });
});

describe('an arrow function under the symbol of a contracted method', () => {
  const take = Symbol('take');

  function defineBase() {
    class Base {
      @contract({ requires: () => false })
      [take]() {}
      @contract()
      other() {}
    }
    return Base;
  }

  it('is refused as a field', () => {
    type Child = new () => { other(): void };
    const Child = compiled<Child>('class Child extends Base { [take] = () => 1; }', { Base: defineBase(), take });
    expect(misuseOf(() => new Child().other())).toBe(
      'The field [take] of Child is an arrow function that hides the contracted method of Base, ' +
        'so its contract would not be checked. Make it a method.',
    );
  });

  it('may stub the method of a finished object', () => {
    const object = Object.assign(new (defineBase())(), { [take]: () => 'stubbed' });
    expect([object.other(), object[take]()]).toEqual([undefined, 'stubbed']);
  });
});
