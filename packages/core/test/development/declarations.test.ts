import { contract, invariant, returns, validates, withContract } from 'proviso';
import { misuseOf } from '../contract/caught';
import { decorated } from '../invariant/fixtures/decorated';

const requiring = (requires: unknown) => withContract(() => 'ran', { name: 'ring', requires } as never) as () => string;

describe.each([
  [
    'an Effect schema',
    Object.assign(() => {}, { ast: {}, pipe() {} }),
    'an Effect schema must be a Standard Schema. Wrap it in Schema.standardSchemaV1, or in Schema.toStandardSchemaV1 from Effect 4 on.',
  ],
  ...[
    ['a JSON Schema', { type: 'object', properties: {} }] as const,
    ['a TypeBox schema', { type: 'string', [Symbol.for('TypeBox.Kind')]: 'String' }] as const,
  ].map(([name, schema]): [string, unknown, string] => [
    name,
    schema,
    'a JSON Schema cannot check a value by itself. Use a Standard Schema, or a predicate that calls your validator.',
  ]),
  [
    'a class',
    class Money {},
    'the class Money is no condition. Write a predicate, such as ({ input }) => input instanceof Money.',
  ],
])('%s', (_, schema, advice) => {
  it('is refused with advice wherever a schema may stand', () => {
    expect(misuseOf(() => requiring(schema))).toBe(`withContract on ring: ${advice}`);
    expect(misuseOf(() => validates(schema as never))).toBe(`validates: ${advice}`);
    expect(misuseOf(() => returns(schema as never))).toBe(`returns: ${advice}`);
  });
});

describe('what only resembles a foreign schema', () => {
  const holds = () => true;

  it.each([
    ['a label ast', { ast: holds }],
    ['a label pipe', { pipe: holds }],
    ['the labels type and properties', { type: holds, properties: holds }],
    ['a predicate that carries its JSON Schema', Object.assign(() => true, { type: 'object', properties: {} })],
  ])('is a condition: %s', (_, requires) => expect(requiring(requires)()).toBe('ran'));

  it('gets no advice on JSON Schema for a type alone', () => {
    expect(misuseOf(() => requiring({ type: 'admin' }))).toBe(
      "withContract on ring: 'type' in requires is a string, but must be a predicate, a schema or a guard.",
    );
  });
});

describe('the options of @invariant', () => {
  const close = Symbol('close');
  const construct = (options: object) =>
    new (decorated(
      invariant([], options),
      class Till {
        open() {}
        [close]() {}
      },
    ))();

  it.each([[undefined], [['open', close]]])('may have except: %p', (except) => {
    expect(() => construct({ except })).not.toThrow();
  });

  it.each([
    [{ except: ['open', 1] }, 'except must be an array of method names.'],
    [{ watch: 'all' }, "watch must be 'fields', 'deep' or 'calls'."],
  ])('may not be %j', (options, problem) => {
    expect(misuseOf(() => construct(options))).toBe(`@invariant on Till: ${problem}`);
  });
});

it('a constructor contract is refused on an ES5 class with a method that says new Money', () => {
  const Money = new Function(`
    function Money(amount) { this.amount = amount; }
    Money.prototype.negated = function () { return new Money(-this.amount); };
    return Money;
  `)();
  expect(misuseOf(() => decorated(contract({ requires: () => true }), Money))).toBe(
    '@contract on Money: as compiled here, "new Money" inside the class would skip the constructor\'s contract. ' +
      'Write "new this" in a static method, or construct it in a function outside the class.',
  );
});

it('an arrow function that a helper of the constructor puts over a contracted method is refused', () => {
  const install = (till: object) => Object.assign(till, { ring: () => {} });
  @invariant()
  class Till {
    constructor() {
      install(this);
    }
    @contract({ requires: () => false })
    ring() {}
  }
  expect(misuseOf(() => new Till())).toBe(
    'The field ring of Till is an arrow function that hides the contracted method of Till, ' +
      'so its contract would not be checked. Make it a method.',
  );
});

describe("a rule over a long list under watch: 'deep'", () => {
  const manyLines = () => Array.from({ length: 200 }, () => ({ count: 1 }));

  it('finds in it an item that a private field holds', () => {
    @invariant((order: Order) => order.holdsSelection(), { watch: 'deep' })
    class Order {
      lines = manyLines();
      #selected: object | undefined;
      select(index: number) {
        this.#selected = this.lines[index];
      }
      holdsSelection() {
        return this.#selected === undefined || this.lines.some((line) => line === this.#selected);
      }
    }
    for (const order of [new Order(), new Order()]) expect(() => order.select(0)).not.toThrow();
  });
});
