import type { Schema } from 'proviso';
import { parse } from 'proviso/extend';
import { z } from 'zod';
import { caught } from '../contract/caught';
import { answering } from './answering';

const parseNow = (schema: Schema, value: unknown) => parse(schema, value, { async: false });
const TOO_DEEP = { issues: [{ path: [], message: 'The value is nested too deeply' }] };
const overflow = new RangeError('Maximum call stack size exceeded');

function nested(levels: number): unknown {
  let value: unknown = null;
  for (let level = 0; level < levels; level++) value = { next: value };
  return value;
}

const thrower = (thrown: unknown) => (): never => {
  throw thrown;
};
const throwing = (thrown: unknown): Schema => ({
  '~standard': { version: 1, vendor: 'acme', validate: thrower(thrown) },
});

describe('a schema that runs out of stack', () => {
  it.each([overflow, new Error('too much recursion')])('refuses a value of over 100 levels: %s', (error) => {
    expect(parseNow(throwing(error), nested(101))).toEqual(TOO_DEEP);
  });

  it('refuses such a value with Zod too, also in an async parse', async () => {
    const schema = z.unknown().transform(thrower(overflow));
    expect(parseNow(schema, nested(101))).toEqual(TOO_DEEP);
    expect(await parse(schema, nested(101), { async: true })).toEqual(TOO_DEEP);
  });

  it.each([0, 1, 100])('is at fault itself for a value of %i levels', (levels) => {
    expect(caught(() => parseNow(throwing(overflow), nested(levels)))).toBe(overflow);
  });
});

it.each([new Error('Offline'), 'text', undefined])('a deep value does not hide that a schema threw %p', (thrown) => {
  expect(caught(() => parseNow(throwing(thrown), nested(101)))).toBe(thrown);
});

describe('the issues of a large value', () => {
  const issue = { message: 'Wrong' };

  it('have paths of at most 32 keys', () => {
    const path = Array.from({ length: 40 }, (_, index) => index);
    expect(parseNow(answering({ issues: [{ ...issue, path }] }), [])).toEqual({
      issues: [{ ...issue, path: path.slice(0, 32) }],
    });
  });

  it('are made from the first 100 fields of an object, whose keys are listed once', () => {
    const fields = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`field${index}`, index]));
    const read = new Set<PropertyKey>();
    const ownKeys = jest.fn(Reflect.ownKeys);
    const value = new Proxy(fields, { ownKeys, get: (_, key) => (read.add(key), Reflect.get(fields, key)) });
    parseNow(answering({ issues: [issue, issue] }), value);
    expect([...read]).toEqual(Object.keys(fields).slice(0, 100));
    expect(ownKeys).toHaveBeenCalledTimes(1);
  });

  it('are made without listing the keys of an array', () => {
    const ownKeys = jest.fn(Reflect.ownKeys);
    expect(parseNow(answering({ issues: [issue] }), new Proxy([1], { ownKeys })).issues).toEqual([
      { ...issue, path: [] },
    ]);
    expect(ownKeys).not.toHaveBeenCalled();
  });
});

describe('the message of an issue', () => {
  const messageFor = (value: object, key: string, message: string) =>
    parseNow(answering({ issues: [{ path: [key], message }] }), value).issues![0]!.message;

  it.each([
    [{ password: 'hunter2' }, '"[masked]" is wrong'],
    [{ name: 'Ada' }, '"yes" is wrong'],
    [{ photo: new Uint8Array(1) }, '"yes" is wrong'],
  ])('hides a confirmation only beside a secret: %j', (beside, message) => {
    expect(messageFor({ ...beside, confirm: 'yes' }, 'confirm', '"yes" is wrong')).toBe(message);
  });

  it.each([
    ['swordfis', 'Expected [masked]'],
    ['integer', 'Expected integer'],
  ])('hides the secret of another field from eight characters on: %s', (password, message) => {
    expect(messageFor({ password, age: 1.5 }, 'age', `Expected ${password}`)).toBe(message);
  });
});
