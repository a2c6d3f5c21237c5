import { inspect } from 'node:util';
import { configure, ContractError, invariant, withContract } from 'proviso';
import { mask } from 'proviso/extend';
import * as v from 'valibot';
import { afterTest, misuseOf, observed, violationOf } from '../contract/caught';

const SECRET = 's3cr3t-value';
const refuse = withContract((_input: unknown) => {}, { requires: () => false });

it.each<[string, unknown, unknown]>([
  [
    'raw headers',
    ['Host', 'shop', 'Cookie', SECRET, 'Accept', '*'],
    ['Host', 'shop', 'Cookie', '[masked]', 'Accept', '*'],
  ],
  ['pairs', [['x-api-key', SECRET]], [['x-api-key', '[masked]']]],
  ['a named value', { name: 'Authorization', value: SECRET }, { name: 'Authorization', value: '[masked]' }],
  ['a block of headers', `GET /\r\nCookie: a=1; b=${SECRET}\r\nHost: shop`, 'GET /\r\nCookie: [masked]\r\nHost: shop'],
  ['a URL', `postgres://app:p@${SECRET}@db:5432/shop`, 'postgres://app:[masked]@db:5432/shop'],
  ['a URL without a user', `redis://:${SECRET}@cache`, 'redis://:[masked]@cache'],
  ['a query', `/reset?id=7&access_token=${SECRET}&x=1`, '/reset?id=7&access_token=[masked]&x=1'],
  ['settings', `Server=db;Pwd=${SECRET};Pool=1`, 'Server=db;Pwd=[masked];Pool=1'],
  ['JSON', `{"password":"${SECRET}","n":1}`, '{"password":[masked],"n":1}'],
  ['a bearer token', { header: `Bearer ${SECRET}` }, { header: 'Bearer [masked]' }],
  ['an error', new Error(`No route to mysql://root:${SECRET}@db`), '[Error: No route to mysql://root:[masked]@db]'],
  ['a near miss', { password: 'other', confirm: SECRET }, { password: '[masked]', confirm: '[masked]' }],
  ['a second name', { a: { copy: SECRET }, password: SECRET }, { a: { copy: '[masked]' }, password: '[masked]' }],
])('masks the secret in %s', (_, value, masked) => {
  expect(mask(value)).toEqual(masked);
  expect(violationOf(() => refuse(value)).message).not.toContain(SECRET);
});

it('masks a password that reaches past what is shown', () => {
  expect(violationOf(() => refuse(`db://app:${SECRET.repeat(20)}@db`)).message).toContain('db://app:[masked]@db');
});

it('leaves alone what holds no secret', () => {
  const plain = {
    maxTokens: 5,
    max_output_tokens: 6,
    tokenCount: 7,
    tokenizer: 'bpe',
    secretary: 'Ann',
    confirm: 'yes',
    url: 'https://shop:8443/@ann?page=2',
    time: '10:30',
    plan: 'Basic subscription',
  };
  expect(mask(plain)).toEqual(plain);
  expect(mask({ tokens: ['a'], maxTokensSecret: 1 })).toEqual({ tokens: '[masked]', maxTokensSecret: '[masked]' });
});

it('masks a repeated secret in parameters, fields, results and issues', () => {
  const events = observed();
  const change = withContract(
    (password: string, confirm: string, note: string) => ({ note, same: password === confirm }),
    {},
  );
  change(SECRET, 'mistyped', SECRET);
  expect(events[0]!.values()).toEqual({
    args: ['[masked]', '[masked]', '[masked]'],
    result: { note: '[masked]', same: false },
  });

  @invariant((form) => form.confirm === '')
  class Form {
    password = 'other';
    confirm = SECRET;
  }
  expect(violationOf(() => new Form()).message).toContain('confirm = [masked]');

  const requires = v.object({ password: v.string(), confirm: v.literal('x'), hint: v.literal('x') });
  const { issues } = violationOf(() =>
    withContract((_: unknown) => {}, { requires })({ password: SECRET, confirm: 'mistyped', hint: SECRET }),
  );
  expect(JSON.stringify(issues)).not.toMatch(/mistyped|s3cr3t/);
});

it('keeps a secret in details out of JSON and the console, but not from code', () => {
  const details = Object.freeze({ apiKey: SECRET, attempts: 3 });
  const error = violationOf(withContract(() => {}, { requires: () => new ContractError('No', { details }) }));
  expect(error.details).toEqual(details);
  for (const each of [error, new ContractError('No', { details })]) {
    expect(JSON.stringify(each)).toContain('"details":{"apiKey":"[masked]","attempts":3}');
    expect(inspect(each)).not.toContain(SECRET);
  }
});

describe('configure({ secrets })', () => {
  const fields = { IBAN: 1, payeeIban: 1, date_of_birth: 1, taxId: 1, taxRate: 1, syntax: 1, taliban: 1, password: 1 };
  const shown = () => Object.keys(fields).filter((key) => (mask(fields) as Record<string, unknown>)[key] === 1);

  it('adds names, until the earlier settings are put back', () => {
    const before = configure({ secrets: ['iban', 'dateOfBirth', /^tax/g] });
    afterTest(() => configure(before));
    expect(shown()).toEqual(['syntax', 'taliban']);
    configure(before);
    expect(shown()).toHaveLength(7);
  });

  it.each([['iban'], [['']], [[1]]])('refuses %j', (secrets) => {
    expect(misuseOf(() => configure({ secrets: secrets as never }))).toMatch(/^secrets must be an array of names/);
  });
});
