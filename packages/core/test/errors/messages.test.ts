import { configure, ContractError, withContract } from 'proviso';
import { afterTest, lines, violationOf } from '../contract/caught';

/** A predicate with exactly this source, whatever the compiler would make of it. */
const written = (source: string) => (0, eval)(`(${source})`);

describe('the fields that are shown', () => {
  const self = { a: 1, b: 2, $c: 3, größe: 4, method: () => false };
  const shown = (requires: unknown, object: unknown = self) => {
    const { message } = violationOf(() => withContract(() => {}, { requires: requires as never }).call(object));
    return message
      .split('\n')
      .filter((line) => /^ {2}\S+ = /.test(line))
      .map((line) => line.trim());
  };

  it.each([
    ['({ self }) => self.b < self.a + self.a - 9', ['b = 2', 'a = 1']],
    ['(call) => call.self.a < 0', ['a = 1']],
    ['call=>call.self?.a<0', ['a = 1']],
    ['$c => $c.self.$c < 0', ['$c = 3']],
    ['({ input, self: me }) => me.größe < 0', ['größe = 4']],
    ['({ self: { a, b: other } }) => a > other', ['a = 1', 'b = 2']],
    ['({ self = {} }) => self\n.a < 0', ['a = 1']],
    ['function ({ self }) { return self.a < 0 }', ['a = 1']],
    ['({ self }) => [...self.a.toFixed()].length < 0', ['a = 1']],
    ['({ self }) => self.method() && self.missing', ['missing = undefined']],
    ['({ self }) => /* self.a */ "self.a\\"" === \'self.a\\\'\' + self.b // self.a\n', ['b = 2']],
    ['({ self }) => `${self.a}` === ""', ['a = 1']],
    ['({ self, args }) => false && args.self.a && myself.b', []],
    ['({ args }) => args.length > 0', []],
    ['({ ["self"]: me }) => !me', []],
    ['({ self }) => false && myself.a && my$self.b', []],
    ['() => false', []],
  ])('are those that %j names', (source, expected) => {
    expect(shown(written(source))).toEqual(expected);
  });

  it('are at most eight', () => {
    const names = [...'abcdefghi'];
    const predicate = written(`({ self }) => ${names.map((name) => `self.${name}`).join(' + ')} < 0`);
    expect(shown(predicate, {})).toEqual(names.slice(0, 8).map((name) => `${name} = undefined`));
  });

  it('give way to the whole object where it is taken apart as a list', () => {
    expect(shown(written('({ self: [first] }) => first < 0'), [1])).toEqual(['self = [1]']);
  });

  it('are none without an object', () => {
    expect(shown(written('({ self }) => self.length < 0'), 'text')).toEqual([]);
  });

  it('survive a getter that throws, or whose own contract fails', () => {
    const object = Object.defineProperties(
      {},
      {
        a: { get: () => JSON.parse('{') },
        b: { get: withContract(() => 2, { ensures: () => false }) },
      },
    );
    expect(shown(written('({ self }) => false && self.a && self.b'), object)).toEqual(['a = [unreadable]', 'b = 2']);
  });
});

describe('a message', () => {
  it('shows an undefined result only if the predicate names it', () => {
    expect(violationOf(withContract(() => {}, { name: 'f', ensures: () => false })).message).toBe(
      lines('Postcondition of f failed', '() => false'),
    );
    expect(
      violationOf(withContract(() => {}, { name: 'f', ensures: ({ result }) => result !== undefined })).message,
    ).toBe(lines('Postcondition of f failed', '({ result }) => result !== undefined', 'result = undefined'));
  });

  it('is made without running the predicate again', () => {
    const requires = jest.fn(() => false);
    violationOf(withContract(() => {}, { requires: () => requires() }));
    expect(requires).toHaveBeenCalledTimes(1);
  });

  it('indents a source of several lines', () => {
    expect(
      violationOf(withContract(() => {}, { name: 'f', requires: written('() =>  \n\n\t\t  true &&\nfalse') })).message,
    ).toBe('Precondition of f failed\n  () =>\n    true &&\n    false');
  });

  it("keeps a user's text on its line", () => {
    const refusal = new ContractError('a\nb\u001b[0m\u2028\u202e');
    expect(violationOf(withContract(() => {}, { name: 'f', requires: () => refusal })).message).toBe(
      lines('Precondition of f failed: a\\nb\\u001b[0m\\u2028\\u202e', '() => refusal'),
    );
  });

  it('cuts the headline and the source at 600 characters, and keeps both whole in the fields', () => {
    const [label, source] = ['l'.repeat(700), `() => !"${'s'.repeat(700)}"`];
    const error = violationOf(withContract(() => {}, { name: 'f', requires: { [label]: written(source) } }));
    expect(error.message).toBe(
      lines(`${`Precondition of f failed: ${label}`.slice(0, 600)}…`, `${source.slice(0, 600)}…`),
    );
    expect([error.label, error.source]).toEqual([label, source]);
  });

  it.each(['x', '€', '😀', '\0'])('stays within 4 KB when all is full of %j', (character) => {
    const text = character.repeat(1000);
    const self = new Proxy({}, { get: () => Array(20).fill(text) });
    const predicate = written(
      `({ self }) => !"${text}" && ${[...'abcdefgh'].map((name) => `self.${name}`).join(' + ')}`,
    );
    const error = violationOf(() => withContract(() => {}, { requires: { [text]: predicate } }).call(self));
    expect(Buffer.byteLength(String(error))).toBeLessThanOrEqual(4096);
    expect(Buffer.byteLength(String(error))).toBeGreaterThan(3900);
    expect(error.message).toMatch(/^\P{Surrogate}*…$/u);
  });
});

it.each([
  ['production', undefined, false],
  ['production', true, true],
  ['development', undefined, true],
  [undefined, undefined, true],
  ['development', false, false],
])('with NODE_ENV %p and showValues %p, values are shown: %p', (NODE_ENV, showValues, shows) => {
  afterTest(jest.replaceProperty(process, 'env', { NODE_ENV }).restore);
  configure({ showValues });
  const { message } = violationOf(() =>
    withContract((n: number) => n, { name: 'f', old: () => 2, ensures: () => false })(1),
  );
  expect(message).toBe(
    lines('Postcondition of f failed', '() => false', ...(shows ? ['n = 1', 'result = 1', 'old = 2'] : [])),
  );
});

it('a source of several lines is indented evenly, and shows no method and no more than eight fields', () => {
  const predicate = new Function(
    '{ self }',
    'self.check(); \n\n      return [self.a, self.b, self.c, self.d, self.e, self.f, self.g, self.h, self.i] < 0',
  );
  const self = { check() {}, ...Object.fromEntries([...'abcdefghi'].map((key) => [key, 1])) };
  const run = withContract(() => {}, { name: 'run', requires: predicate as never });
  expect(
    violationOf(() => run.call(self))
      .message.split('\n')
      .slice(3),
  ).toEqual([
    '    self.check();',
    '    return [self.a, self.b, self.c, self.d, self.e, self.f, self.g, self.h, self.i] < 0',
    '    }',
    ...[...'abcdefgh'].map((key) => `  ${key} = 1`),
  ]);
});
