import assert from 'node:assert';
import { inspect } from 'node:util';
import { invariant } from 'proviso';
import { Account } from './fixtures/account';
import { thrownBy } from './fixtures/failures';
import { twins } from './fixtures/twins';

describe('the instance', () => {
  const tag = Symbol('tag');
  const [plain, watched] = twins(
    () =>
      class Sample {
        name = 'a';
        nested = { list: [1] };
        [tag] = 1;
        constructor() {
          Object.defineProperty(this, 'hidden', { value: 2, writable: true, configurable: true });
          Object.defineProperty(this, 'computed', { get: () => 3, enumerable: true });
        }
        method() {}
      },
  );

  it.each<[string, (object: object) => unknown]>([
    ['Object.keys', Object.keys],
    ['Object.getOwnPropertyNames', Object.getOwnPropertyNames],
    ['spread', (object) => ({ ...object })],
    ['JSON.stringify', JSON.stringify],
    ['structuredClone', structuredClone],
    ['util.inspect', inspect],
    ['util.inspect at depth', (object) => inspect({ a: { b: object, c: { object } } })],
    ['util.inspect of hidden fields', (object) => inspect(object, { showHidden: true })],
    ['its constructor', (object) => object.constructor.name],
    [
      'for…in',
      (object) => {
        const keys = [];
        for (const key in object) keys.push(key);
        return keys;
      },
    ],
  ])('looks the same to %s', (_, look) => {
    expect(look(watched!)).toEqual(look(plain!));
  });

  it('is compared by its values', () => {
    const used = new Account(5);
    used.add(5);
    expect(used).toStrictEqual(new Account());
    expect(used).not.toEqual(new Account(11));
    assert.deepStrictEqual(used, new Account());
    assert.notDeepStrictEqual(used, new Account(11));
  });

  it('is the object that the constructor saw', () => {
    let seen;
    @invariant()
    class Private {
      #secret = 1;
      constructor() {
        seen = [this];
      }
      static read = (object: Private) => object.#secret;
    }
    const object = new Private();
    expect(seen![0]).toBe(object);
    expect(Private.read(object)).toBe(1);
    expect(Object.getPrototypeOf(object)).toBe(Private.prototype);
    expect(object.constructor).toBe(Private);
  });

  it('is printed as it is now, cycles included', () => {
    const account = Object.assign(new Account(), { self: {} as object | undefined });
    account.self = account;
    expect(inspect(account, { sorted: true })).toBe("<ref *1> Account { balance: 10, note: '', self: [Circular *1] }");
    delete account.self;
    expect(inspect(account, { sorted: true })).toBe("Account { balance: 10, note: '' }");
  });
});

describe('the class', () => {
  @invariant()
  class Shape {
    static made = 0;
    readonly target: unknown;
    constructor(_width = 0) {
      this.target = new.target;
      Shape.made++;
    }
    static create() {
      return new this();
    }
    async resize(_width: number, _height: number) {}
  }

  it('keeps its name, its length and those of its methods', () => {
    const { resize } = Shape.prototype;
    expect([Shape.name, Shape.length, resize.name, resize.length]).toEqual(['Shape', 0, 'resize', 2]);
    expect(String(Shape)).toMatch(/^class /);
  });

  it('has one value for a static field', () => {
    Shape.made = 5;
    Shape.create();
    expect([Shape.made, Object.keys(Shape)]).toEqual([6, ['made']]);
  });

  it('lets a subclass shadow a static field', () => {
    class Square extends Shape {}
    Shape.made = 1;
    expect(Square.made).toBe(1);
    Square.made = 2;
    expect([Shape.made, Square.made]).toEqual([1, 2]);
  });

  it('is new.target, as is a subclass', () => {
    class Square extends Shape {}
    @invariant()
    class Circle extends Shape {}
    for (const Class of [Shape, Square, Circle, Shape, Square, Circle]) {
      const shape = Class.create();
      expect(shape.target).toBe(Class);
      expect([shape instanceof Class, shape instanceof Shape]).toEqual([true, true]);
    }
    expect([new Shape() instanceof Circle, new Circle() instanceof Square, {} instanceof Shape]).toEqual([
      false,
      false,
      false,
    ]);
  });

  it('cannot be called without new', () => {
    expect(thrownBy(() => Reflect.apply(Shape, undefined, [])).name).toBe('TypeError');
  });
});
