import { configure, ContractError, withContract, type Schema } from 'proviso';
import { mask } from 'proviso/extend';
import { violationOf } from '../contract/caught';
import { valuesForCall } from './value-lines';

const MASKED = '[masked]';

afterEach(() => void configure({ secrets: undefined }));

describe('within a text', () => {
  it.each([
    ['redis://app:1234x@cache', 'redis://app:[masked]@cache'],
    ['https://abcdefghij_0123456789@git.example', 'https://[masked]@git.example'],
    ['password=abc&note="hi"', 'password=[masked]&note="hi"'],
    ['password="a&b', 'password=[masked]'],
    ["password='a&b' and more", 'password=[masked] and more'],
    ["password='a&b", 'password=[masked]'],
    ['Pwd={a;b};Server=db', 'Pwd=[masked];Server=db'],
    ['Pwd={a;b', 'Pwd=[masked]'],
    ['password=token=abc&page=2', 'password=[masked]&page=2'],
    ['password="a"token="b"', 'password=[masked]token=[masked]'],
    ['sent Bearer abcdefgh1', 'sent Bearer [masked]'],
  ])('%s becomes %s', (text, expected) => expect(mask(text)).toBe(expected));

  it.each([
    'https://example.com:8080/users/@ada',
    'https://a-rather-long-name-of-a-host.example',
    'to: the_customer_service_team@example.com',
    'ssh://a@example.com',
  ])('%s holds no secret', (text) => expect(mask(text)).toBe(text));

  it('a huge secret is masked without reading on to its end', () => {
    expect(mask(`password=${'x'.repeat(5000)}&page=2`)).toBe('password=[masked]');
  });

  it.each([
    ['postgres://app:hunter2@db', MASKED],
    ['postgres://db', 'postgres://db'],
  ])('a schema that quotes %s says %s', (url, quoted) => {
    const validate = (value: unknown) => ({ issues: [{ message: `Cannot reach ${String(value)}` }] });
    const requires = { '~standard': { version: 1, vendor: 'test', validate } } as Schema;
    const connect = withContract((url: unknown) => url, { requires });
    expect(violationOf(() => connect(url)).issues).toEqual([{ path: [], message: `Cannot reach ${quoted}` }]);
  });
});

describe('a secret under another name', () => {
  const LONG = 'abcdefghij'.repeat(6);

  it.each([
    ['of four characters', 'abcd', 'abcd'],
    ['of eight characters, within a text', 'abcdefgh', 'it is abcdefgh!'],
    ['that is long, by its start', LONG, `it starts with ${LONG.slice(0, 40)}`],
  ])('is found: one %s', (_, password, note) => {
    expect(mask({ password, note })).toEqual({ password: MASKED, note: MASKED });
  });

  it.each([
    ['of three characters', 'abc', 'abc'],
    ['of seven characters, within a text', 'letters', 'two letters'],
  ])('is taken for chance: one %s', (_, password, note) => {
    expect(mask({ password, note })).toEqual({ password: MASKED, note });
  });

  it('is found after a getter has masked something itself', () => {
    const first = {
      get summary() {
        return mask(1);
      },
    };
    expect(mask([first, { password: 'hunter22' }, 'hunter22'])).toEqual([{ summary: 1 }, { password: MASKED }, MASKED]);
  });

  it('is found in a text at which the line is cut', () => {
    const filler = 'x'.repeat(80);
    const notes = [filler, filler, filler, filler, `hunter22${filler}`];
    expect(valuesForCall('password, notes', 'hunter22', notes)).toEqual([
      'password = [masked]',
      `notes = [${`"${filler}", `.repeat(4)}[masked]`,
    ]);
  });
});

describe('a label', () => {
  it.each(['X-Api-Key', 'token'.padStart(64, '-')])('%s masks the value that goes with it', (label) => {
    expect(mask([label, 1])).toEqual([label, MASKED]);
    expect(mask({ key: label, value: 1 })).toEqual({ key: label, value: MASKED });
  });

  it.each(['Accept', 'forgot password', 'password forgotten', 'token'.padStart(65, '-')])(
    '%s masks nothing',
    (label) => {
      expect(mask([label, 1])).toEqual([label, 1]);
      expect(mask({ name: label, value: 1 })).toEqual({ name: label, value: 1 });
    },
  );

  it('counts only under name or key', () => {
    expect(mask({ topic: 'password', value: 1 })).toEqual({ topic: 'password', value: 1 });
  });
});

describe('a name', () => {
  it.each([
    'tokenCount',
    'tokensUsed',
    'max__tokens',
    'apiMaxTokensKey',
    'tokenizer',
    'tokeniser',
    'passwordLength',
    'passwordMinLength',
    'passwordMaxLength',
  ])('%s only describes a secret', (name) => expect(mask({ [name]: 1 })).toEqual({ [name]: 1 }));

  it('is judged by its first 200 characters', () => {
    const [early, late] = ['token'.padStart(200, '_') + '_', 'token'.padStart(300, '_')];
    expect(mask({ [early]: 1, [late]: 2 })).toEqual({ [early]: MASKED, [late]: 2 });
  });

  it('repeats a secret only if it is short and holds a text', () => {
    const [short, long] = ['confirm'.padEnd(99, '_'), 'confirm'.padEnd(100, '_')];
    expect(mask({ pin: 1, confirm: true, [short]: 'a', [long]: 'b' })).toEqual({
      pin: MASKED,
      confirm: true,
      [short]: MASKED,
      [long]: 'b',
    });
  });

  it('from the settings is found with and without separators', () => {
    configure({ secrets: ['tax id'] });
    expect(mask({ taxid: 1, TAX_ID: 2, taxi: 3 })).toEqual({ taxid: MASKED, TAX_ID: MASKED, taxi: 3 });
  });

  it('from the settings that has no letters matches only itself', () => {
    configure({ secrets: ['554'] });
    expect(mask({ 554: 1, 555: 2, s: 3 })).toEqual({ 554: MASKED, 555: 2, s: 3 });
  });
});

it('mask makes an ordinary field of __proto__', () => {
  expect(Object.getOwnPropertyDescriptor(mask(JSON.parse('{"__proto__":1}')), '__proto__')).toEqual({
    value: 1,
    writable: true,
    enumerable: true,
    configurable: true,
  });
});

describe('the details of an error', () => {
  const detailsOf = (details: unknown) => new ContractError('No', { details: details as never }).details;

  it('stay as they are if they hold no secret', () => {
    const details = Object.freeze({ since: new Date(0) });
    expect(detailsOf(details)).toBe(details);
  });

  it('stay as they are if they are no object', () => {
    expect(detailsOf('pin=1')).toBe('pin=1');
  });

  it('keep their own toJSON', () => {
    expect(JSON.stringify(detailsOf({ pin: 1234, toJSON: () => 'withheld' }))).toBe('"withheld"');
  });

  it('let their owner replace or remove the masking', () => {
    const details: { toJSON?: () => string } = detailsOf({ pin: 1234 });
    expect(JSON.stringify(details)).toBe('{"pin":"[masked]"}');
    details.toJSON = () => 'withheld';
    expect(JSON.stringify(details)).toBe('"withheld"');
    delete details.toJSON;
    expect(JSON.stringify(details)).toBe('{"pin":1234}');
  });
});
