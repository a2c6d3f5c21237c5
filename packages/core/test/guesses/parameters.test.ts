import { contract, getContracts, withContract } from 'proviso';
import { violationOf } from '../contract/caught';
import { decorated } from '../invariant/fixtures/decorated';
import { compiled, valuesIn } from './compiled';

type Class = new (...args: unknown[]) => object;

const refusing = { requires: () => false };
const namesOf = (target: Parameters<typeof getContracts>[0]) => getContracts(target).members[0]!.parameters;
const shownFor = (source: string, ...args: unknown[]) =>
  valuesIn(violationOf(() => withContract(compiled(source), refusing)(...args)));

const withDefault = (name: string, index: number) =>
  `var ${name} = arguments.length > ${index} && arguments[${index}] !== undefined ? arguments[${index}] : 0;`;
const rest = (name: string, index: number) => {
  const size = index === 0 ? '_len' : `_len > ${index} ? _len - ${index} : 0`;
  return `for (var _len = arguments.length, ${name} = new Array(${size}), _key = ${index}; _key < _len; _key++) {}`;
};
const TEN = [...'abcdefghij'];

describe('a parameter that a compiler has moved into the body', () => {
  describe.each([
    ['as printed', (source: string) => source],
    ['without spaces', (source: string) => source.replace(/ ?([=>,?:]) ?/g, '$1')],
  ])('%s', (_, print) => {
    it.each([
      [`function (user) { ${withDefault('limit', 1)} ${withDefault('$page', 2)} }`, ['user', 'limit', '$page']],
      [`function () { ${rest('items', 0)} }`, ['items']],
      [`function (user) { ${withDefault('limit', 1)} ${rest('items', 2)} }`, ['user', 'limit', 'items']],
      [`function (${TEN.join()}) { ${withDefault('limit', 10)} }`, [...TEN, 'limit']],
      [`function (${TEN.join()}) { ${rest('items', 10)} }`, [...TEN, 'items']],
      [`function (node) { ${withDefault('name', 1)} node.class = name; }`, ['node', 'name']],
    ])('keeps its name and its place: %s', (source, names) => {
      expect(namesOf(withContract(compiled(print(source)), {}))).toEqual(names);
    });
  });

  it('shows all its arguments together if it is a rest parameter', () => {
    expect(shownFor(`function (first) { ${rest('others', 1)} }`, 1, 2, 3)).toEqual(['first = 1', 'others = [2, 3]']);
  });

  it('is not taken from a function within', () => {
    expect(shownFor(`function (first) { return function () { ${rest('others', 0)} }; }`, 1)).toEqual(['first = 1']);
  });

  it("is not taken from a method for the class's constructor", () => {
    const source = `class { constructor(items) {} add() { ${rest('items', 0)} } find(a) { ${withDefault('b', 1)} } }`;
    const List = decorated(contract(refusing), compiled<Class>(source));
    expect(namesOf(List)).toEqual(['items']);
    expect(valuesIn(violationOf(() => new List(1)))).toEqual(['items = 1']);
  });
});

describe('a subclass that is compiled to a function', () => {
  const defineParent = () => compiled<Class>(`function Parent(user) { ${withDefault('limit', 1)} }`);

  function namesOfChild(source: string, Parent = defineParent()) {
    const Child = compiled<Class>(source);
    Object.setPrototypeOf(Child, Parent);
    Object.setPrototypeOf(Child.prototype, Parent.prototype);
    return namesOf(decorated(contract(refusing), Child));
  }

  it.each([
    'function Child() {\n  _classCallCheck(this, Child);\n  return _callSuper(this, Child, arguments);\n}',
    'function Child() { return _call_super(this, Child, arguments); }',
    'function(){return null!==e&&e.apply(this,arguments)||this}',
    'function Child(...args) { return _super.call.apply(_super, [this].concat(args)); }',
    `function Child() { ${rest('args', 0)} return _callSuper(this, Child, [].concat(args)); }`,
  ])("has its parent's parameters if it only passes its arguments on: %j", (source) => {
    expect(namesOfChild(source)).toEqual(['user', 'limit']);
  });

  it('has them too if the parent is decorated', () => {
    const Parent = decorated(contract(), defineParent());
    expect(namesOfChild('function Child() { return _super.apply(this, arguments); }', Parent)).toEqual([
      'user',
      'limit',
    ]);
  });

  it.each([
    'function Child(name) { return _callSuper(this, Child, [name]); }',
    `function Child() { ${withDefault('name', 0)} return _callSuper(this, Child, [name]); }`,
    'function Child(name) { this.run = function () { return run.apply(this, arguments); }; }',
  ])('has its own parameters if it declares any: %j', (source) => {
    expect(namesOfChild(source)).toEqual(['name']);
  });

  it('is not seen in a function without a parent that passes its arguments on', () => {
    expect(namesOf(withContract(compiled('function (...args) { return f.apply(this, args); }'), {}))).toEqual(['args']);
  });
});
