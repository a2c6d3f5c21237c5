import { type } from 'arktype';
import type { Schema } from 'proviso';
import * as v from 'valibot';
import { z } from 'zod';
import { read } from './forms';

const ark = (convert: (text: string) => unknown) => type({ a: type('string').pipe(convert) }) as Schema;

test.each<[string, Schema]>([
  ['ArkType with Number', ark(Number)],
  ['ArkType with parseFloat', ark(parseFloat)],
  ['ArkType with BigInt', ark(BigInt)],
  ['Valibot with toBigint', v.object({ a: v.pipe(v.string(), v.toBigint()) })],
])('%s gets plain digits, and never a blank', (_, schema) => {
  expect(['a=１２', 'a='].map((form) => read(form, schema))).toStrictEqual([{ a: '12' }, {}]);
});

const ownFunction = ark((text) => text.length);

test('a function of your own in ArkType gets the text as typed', () => {
  expect(['a=１２', 'a='].map((form) => read(form, ownFunction))).toStrictEqual([{ a: '１２' }, { a: '' }]);
});

test.each<[string, Schema]>([
  ['stringbool', z.object({ a: z.stringbool({ truthy: ['ja'], falsy: ['nein'] }) })],
  ['parseBoolean', v.object({ a: v.pipe(v.string(), v.parseBoolean({ truthy: ['ja'], falsy: [0, 'nein'] })) })],
  [
    'a codec',
    z.object({
      a: z.codec(z.string(), z.boolean(), {
        decode: (word) => word === 'ja',
        encode: (yes, { value, issues }) => (yes || value || issues.length > 0 ? 'ja' : 'nein'),
      }),
    }),
  ],
])('%s gets its own word for an unticked box', (_, schema) => {
  expect(read('', schema)).toStrictEqual({ a: 'nein' });
});

test.each<[string, z.ZodType]>([
  ['a codec to something else', z.codec(z.string(), z.array(z.string()), { decode: (a) => [a], encode: String })],
  ['a pipe to a text', z.string().pipe(z.string())],
])('%s is no checkbox', (_, a) => {
  expect(read('', z.object({ a }))).toStrictEqual({});
});

test('a toJsonSchema method does not make a schema one of ArkType', () => {
  const standard = { ...z.object({ a: z.number() })['~standard'], vendor: 'acme' };
  expect(read('a=1', { '~standard': standard, toJsonSchema() {} } as Schema)).toStrictEqual({ a: 1 });
});
