import { withContract } from 'proviso';
import { range, valuesForCall, valuesForInput, valuesForSelf, valuesOf, written } from './value-lines';

class Point {
  x = 1;
}

describe('a part of a field that the condition names', () => {
  it.each<[string, string, unknown, string[]]>([
    ['a list of six', 'self.a[2]', range(6), ['a = [0, 1, 2, 3, 4, 5]', 'a[2] = 2']],
    ['an object that holds another', 'self.a.x', { x: 1, y: {} }, ['a = { x: 1, y: {} }', 'a.x = 1']],
    ['an instance of a class', 'self.a.x', new Point(), ['a = Point { x: 1 }', 'a.x = 1']],
    ['an object within an object', 'self.a.b.line1', { b: { line1: 1 } }, ['a = { b: { line1: 1 } }', 'a.b.line1 = 1']],
  ])('has a line of its own in %s', (_, path, a, expected) => {
    expect(valuesForSelf(`({ self }) => ${path} < 0`, { a })).toEqual(expected);
  });

  it.each<[string, string, unknown, string]>([
    ['in a list of five', 'self.a[2]', range(5), 'a = [0, 1, 2, 3, 4]'],
    ['in a small flat object', 'self.a.x', { x: 1, y: 2 }, 'a = { x: 1, y: 2 }'],
    ['if it is a length', 'self.a.length', range(6), 'a = [0, 1, 2, 3, 4, 5]'],
    ['if it is the length of a part', 'self.a.b.length', { b: [] }, 'a = { b: [] }'],
  ])('is plain to see, and is not repeated, %s', (_, path, a, expected) => {
    expect(valuesForSelf(`({ self }) => ${path} < 0`, { a })).toEqual([expected]);
  });

  it('goes by the size of its own field', () => {
    expect(valuesForSelf('({ self }) => self.few[0] + self.many[1] < 0', { few: [7], many: range(6) })).toEqual([
      'few = [7]',
      'many = [0, 1, 2, 3, 4, 5]',
      'many[1] = 1',
    ]);
  });

  it('is left out if the field is a method', () => {
    expect(valuesForSelf('({ self }) => self.n + self.run.name < 0', { n: 1, run() {} })).toEqual(['n = 1']);
  });

  it('is left out if the keys of the field cannot be listed', () => {
    const ownKeys = () => {
      throw new Error('closed');
    };
    const a = new Proxy({ x: 1 }, { ownKeys });
    expect(valuesForSelf('({ self }) => self.a.x < 0', { a })).toEqual(['a = [unreadable]']);
  });
});

it('shows eight parts of an argument at most', () => {
  const sum = range(9).map((index) => `input[${index}]`);
  expect(valuesForInput(`({ input }) => ${sum.join(' + ')} < 0`, range(9))).toEqual([
    ...range(8).map((index) => `input[${index}] = ${index}`),
    'given = [0, 1, 2, 3, 4, 5, 6, 7, 8]',
  ]);
});

describe('a named part is masked by what stands beside it', () => {
  it.each<[string, unknown, string, string]>([
    ['input[1]', ['Cookie', 7], '[masked]', '["Cookie", [masked]]'],
    ['input[1]', ['Accept', 7], '7', '["Accept", 7]'],
    ['input[0]', [7, 'Cookie'], '7', '[7, "Cookie"]'],
    ['input.value', { name: 'Cookie', value: 7 }, '[masked]', '{ name: "Cookie", value: [masked] }'],
    ['input.value', { key: 'Cookie', value: 7 }, '[masked]', '{ key: "Cookie", value: [masked] }'],
    ['input.value', { name: 'Accept', value: 7 }, '7', '{ name: "Accept", value: 7 }'],
    ['input.size', { name: 'Cookie', size: 7 }, '7', '{ name: "Cookie", size: 7 }'],
  ])('%s of %j is %s', (path, input, part, whole) => {
    expect(valuesForInput(`({ input }) => ${path} < 0`, input)).toEqual([`${path} = ${part}`, `given = ${whole}`]);
  });

  it('also by a secret that the condition does not name', () => {
    const form = { user: 'ada', password: 'one', confirm: 'two' };
    expect(valuesForSelf('({ self }) => self.confirm === self.user', form)).toEqual([
      'confirm = [masked]',
      'user = "ada"',
    ]);
  });
});

describe('the arguments', () => {
  const EIGHT = [...'abcdefgh'];
  const named = EIGHT.map((name, index) => `${name} = ${index}`);

  it('have a line each, up to eight', () => {
    expect(valuesForCall(EIGHT.join(), ...range(8))).toEqual(named);
  });

  it('share one line after the eighth', () => {
    expect(valuesForCall(EIGHT.join(), ...range(10))).toEqual([...named, 'further arguments = [8, 9]']);
  });

  it.each(['_ref', '_ref2', '_ref12'])('go by position where a compiler has made up the name %s', (name) => {
    expect(valuesForCall(name, 1)).toEqual(['args[0] = 1']);
  });

  it.each(['_x', '_x2', '_x12'])('are masked, if bare, where a compiler has hidden the names behind %s', (name) => {
    expect(valuesForCall(`${name}, options`, 'text', { n: 1 })).toEqual(['args[0] = [masked]', 'options = { n: 1 }']);
  });

  it.each(['_xs', '_refs', '_min_x', 'git_ref'])("keep the author's name %s", (name) => {
    expect(valuesForCall(name, 1)).toEqual([`${name} = 1`]);
  });

  it.each<[string, unknown[], string[]]>([
    ['password, confirm', ['one', 'two'], ['password = [masked]', 'confirm = [masked]']],
    ['password, confirm', ['one', true], ['password = [masked]', 'confirm = true']],
    ['verificationId, password', ['v1', 'one'], ['verificationId = "v1"', 'password = [masked]']],
    ['password, [initial]', ['one', 'ada'], ['password = [masked]', 'args[1] = "ada"']],
  ])('mask only a later text that may repeat a secret: (%s) with %j', (parameters, args, expected) => {
    expect(valuesForCall(parameters, ...args)).toEqual(expected);
  });
});

it.each([
  ['({ self }) => self.pin', '[masked]'],
  ['({ input }) => input.pin', '[masked]'],
  ['({ self }) => self.floor', '3'],
])('the old value of %s is shown as %s', (old, expected) => {
  const door = { pin: 1234, floor: 3 };
  const open = withContract((door: object) => void door, { old: written(old), ensures: () => false });
  expect(valuesOf(() => open.call(door, door))).toEqual(['door = { pin: [masked], floor: 3 }', `old = ${expected}`]);
});

describe('the whole object', () => {
  class Open {
    cents = 5;
    toString() {
      return '5 cents';
    }
  }
  class Closed {
    #cents = 5;
    toString() {
      return `${this.#cents} cents`;
    }
  }
  class Empty {}

  it.each<[string, unknown, string[]]>([
    ['is shown by its fields, although it has a toString', new Open(), ['self = Open { cents: 5 }']],
    ['is shown by its toString if all its fields are private', new Closed(), ['self = Closed "5 cents"']],
    ['is left out if it is an empty instance', new Empty(), []],
    ['is left out if it is an empty literal', {}, []],
    ['is shown if it only holds something empty', [{}], ['self = [{}]']],
  ])('%s', (_, self, expected) => {
    expect(valuesForSelf('({ self }) => no(self)', self)).toEqual(expected);
  });

  it('differs from an argument, which is shown in its own words, and even if empty', () => {
    expect(valuesForCall('price, myself', new Open(), {})).toEqual(['price = Open "5 cents"', 'myself = {}']);
  });
});
