import { configure, validates, withContract, type Schema } from 'proviso';
import { parse } from 'proviso/extend';
import * as v from 'valibot';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { lines, violationOf } from '../contract/caught';
import { answering } from './answering';

const messageOf = (schema: Schema, value: unknown) => parse(schema, value, { async: false }).issues![0]!.message;
const email = v.pipe(v.string(), v.email());
const MASKED_EMAIL = 'Invalid email: Received "[masked]"';

describe("a vendor's message", () => {
  it.each<[string, Schema, unknown, string]>([
    ['a string', email, 'hunter2', MASKED_EMAIL],
    ['a short one', email, 'a', MASKED_EMAIL],
    ['one with quotes and lines', email, 'a"b\nc', MASKED_EMAIL],
    ['a huge one', email, 'x'.repeat(100_000), MASKED_EMAIL],
    ['a number', v.string(), 1234, 'Invalid type: Expected string but received [masked]'],
    ['a bigint', v.string(), 1234n, 'Invalid type: Expected string but received [masked]'],
    ['a nested one', v.object({ list: v.array(email) }), { list: ['hunter2'] }, MASKED_EMAIL],
    [
      'a part of one',
      v.pipe(v.string(), v.startsWith('sk_live')),
      'hunter2hunter2',
      'Invalid start: Expected "sk_live" but received "[masked]"',
    ],
    [
      'a transformed number',
      v.pipe(v.string(), v.transform(Number), v.maxValue(5)),
      '0042',
      'Invalid value: Expected <=5 but received [masked]',
    ],
    [
      'a transformed string',
      z3
        .string()
        .trim()
        .pipe(z3.enum(['a'])),
      ' hunter2 ',
      "Invalid enum value. Expected 'a', received '[masked]'",
    ],
    [
      "one in the user's own words",
      z.string().refine(() => false, { error: ({ input }) => `${input} is weak` }),
      'hunter2',
      '[masked] is weak',
    ],
  ])('does not quote a secret: %s', (_, schema, password, message) => {
    const vendor = schema['~standard'].vendor;
    const around =
      vendor === 'valibot'
        ? v.object({ password: schema as never })
        : ('_zod' in schema ? z : (z3 as never as typeof z)).object({ password: schema as never });
    expect(messageOf(around, { password })).toBe(message);
  });

  it('quotes any other value', () => {
    expect(messageOf(v.object({ to: email }), { to: 'nobody', password: 'nobody' })).toBe(
      'Invalid email: Received "nobody"',
    );
  });

  it('quotes no value while values are not shown', () => {
    configure({ showValues: false });
    expect(messageOf(v.object({ to: email }), { to: 'nobody' })).toBe(MASKED_EMAIL);
  });

  it.each([100_000, 1_000_000])("keeps the schema's own limit beside the hidden value %p", (value) => {
    configure({ showValues: false });
    expect(messageOf(v.pipe(v.number(), v.gtValue(1_000_000)), value)).toBe(
      'Invalid value: Expected >1000000 but received [masked]',
    );
  });
});

describe('the search for a secret', () => {
  const searched = (message: string, value: unknown, more = {}) =>
    messageOf(answering({ issues: [{ message, ...more }] }), value);

  it.each([
    ['8', 'needs at least 8, was 8.', 'needs at least 8, was [masked].'],
    ['8', 'was 80, was 8.5, "18", "81"', 'was 80, was 8.5, "18", "81"'],
    ['ab', `"ab" 'ab' {"pin":ab} ab`, `"[masked]" '[masked]' {"pin":[masked]} ab`],
    ['abcde', 'xabcdex', 'xabcdex'],
    ['abcdef', 'xabcdefx abcdef', 'x[masked]x [masked]'],
    ['123456', 'x123456 0123456 1234560 >=123456 <123456', 'x[masked] 0123456 1234560 >=123456 <123456'],
    ['a123456', '0a1234560', '0[masked]0'],
    ['123456a', '0123456a0', '0[masked]0'],
    ['a.c(d+[', 'a.c(d+[ abc(d+[', '[masked] abc(d+['],
    ['a"b\ncde', 'is a\\"b\\ncde', 'is [masked]'],
    ['', 'is ""', 'is ""'],
    [true, 'was true', 'was true'],
    ['s'.repeat(500), `is ${'s'.repeat(500)}!`, 'is [masked]!'],
    ['s'.repeat(501), `is ${'s'.repeat(501)}!`, 'is [masked]'],
    ['s'.repeat(3000), `is ${'s'.repeat(3000)}!`, 'is [masked]'],
    ['s'.repeat(501), 'is too long', 'is too long'],
  ])('%#: masks where it is quoted, and not where it occurs by chance', (pin, message, expected) => {
    expect(searched(message, { pin })).toBe(expected);
  });

  it('finds secrets within a value that is quoted whole, the longest first', () => {
    const value = { name: 'Ada Byron', users: [{ token: 'abcdef' }], secrets: { old: 'abcdefgh' } };
    expect(searched(`was ${JSON.stringify(value)}`, value)).toBe(
      'was {"name":"Ada Byron","users":[{"token":"[masked]"}],"secrets":{"old":"[masked]"}}',
    );
  });

  it.each(['input', 'data'])("looks in the issue's %s", (key) => {
    expect(searched('is hunter2', undefined, { path: ['user', 'password'], [key]: 'hunter2' })).toBe('is [masked]');
  });

  it('ends on a cycle, and does not walk through bytes', () => {
    const value: Record<string, unknown> = { bytes: new Uint8Array(1000), password: 'hunter2' };
    value.self = value;
    expect(searched('is hunter2', value)).toBe('is [masked]');
  });
});

describe('a bare secret', () => {
  it('is known by the name of its parameter', () => {
    const signIn = withContract((_user: string, _password: string) => {}, {
      name: 'signIn',
      requires: validates(email, email),
    });
    expect(violationOf(() => signIn('a@b.co', 'hunter2')).message).toBe(
      lines(
        'Precondition of signIn failed: Argument 2 is invalid',
        'validates(schema, schema)',
        MASKED_EMAIL,
        '_user = "a@b.co"',
        '_password = [masked]',
      ),
    );
    expect(violationOf(() => signIn('ada', 'hunter2')).issues).toEqual([
      { path: [], message: 'Invalid email: Received "ada"' },
    ]);
  });

  it('is known in a result by the name of the member, not of its class', () => {
    const issuesOf = (name: string) =>
      violationOf(withContract(() => 'abc', { name, ensures: email })).issues![0]!.message;
    expect([issuesOf('Users.newToken'), issuesOf('Tokens.owner')]).toEqual([
      MASKED_EMAIL,
      'Invalid email: Received "abc"',
    ]);
  });
});
