import { z } from 'zod';
import { read, refusalOf } from './forms';

const misshapen = (name: string) => [{ path: [name], message: 'This field was not sent in the form that is expected' }];
const strict = z.strictObject({});
const point = z.object({ x: z.int(), y: z.int() });

describe('an image button with a name', () => {
  const click = 'go.x=120&go.y=-35';

  test('is dropped from a strict object', () => {
    expect(read(click, strict)).toStrictEqual({});
  });

  test.each([
    ['go.x=1', { x: '1' }],
    ['go.x=a1&go.y=2', { x: 'a1', y: '2' }],
    ['go.x=1&go.y=2a', { x: '1', y: '2a' }],
    ['go.x=1&go.x=3&go.y=2', { x: ['1', '3'], y: '2' }],
    ['go.x=1&go.y=2&go.z=3', { x: '1', y: '2', z: '3' }],
    ['go.a=1&go.b=2', { a: '1', b: '2' }],
  ])('does not send %s, so a strict object gets to refuse that', (form, go) => {
    expect(read(form, strict)).toStrictEqual({ go });
  });

  test.each<[string, string, z.ZodType, object]>([
    ['a union with an object gets the point', click, z.string().or(point), { go: { x: 120, y: -35 } }],
    ['a field of any type gets the point as text', click, z.unknown(), { go: { x: '120', y: '-35' } }],
    ['a field of any type gets the value, if there is one', `go=Save&${click}`, z.unknown(), { go: 'Save' }],
    ['text gets the value', `go=Save&${click}`, z.string(), { go: 'Save' }],
    ['text is left out if there is no value', click, z.string(), {}],
    ['a boolean follows the value', `go=no&${click}`, z.boolean(), { go: false }],
  ])('%s', (_, form, go, expected) => {
    expect(read(form, z.object({ go }))).toStrictEqual(expected);
  });

  test('is no list', () => {
    expect(refusalOf(click, z.object({ go: z.array(z.int()) })).issues).toEqual(misshapen('go'));
  });

  test('is kept by a record of booleans or of objects', () => {
    expect(read(click, z.record(z.string(), z.boolean()))).toStrictEqual({ go: true });
    expect(read(click, z.record(z.string(), point))).toStrictEqual({ go: { x: 120, y: -35 } });
  });
});

describe('an image button without a name', () => {
  test.each<[string, string, z.ZodType, object]>([
    ['is dropped from a strict object', 'x=1&y=2', strict, {}],
    ['takes no other field with it', 'x=1&y=2&z=3', strict, { z: '3' }],
    ['sends both coordinates', 'x=1', strict, { x: '1' }],
    ['is not assumed where the object names x', 'x=1&y=2', z.strictObject({ x: z.int() }), { x: 1, y: '2' }],
    ['is not assumed where the object names y', 'x=1&y=2', z.strictObject({ y: z.int() }), { x: '1', y: 2 }],
    ['is not assumed in a record', 'x=1&y=2', z.record(z.string(), z.int()), { x: 1, y: 2 }],
  ])('%s', (_, form, schema, expected) => {
    expect(read(form, schema)).toStrictEqual(expected);
  });
});

describe('the direction of a text', () => {
  const tags = z.array(z.string());

  test.each(['ltr', 'rtl'])('%s is dropped from a text and from a list', (direction) => {
    const form = `note=hi&note.dir=${direction}&tags[]=a&tags[].dir=${direction}`;
    expect(read(form, z.object({ note: z.string(), tags }))).toStrictEqual({ note: 'hi', tags: ['a'] });
  });

  test('is kept for a list whose schema asks for it', () => {
    const schema = z.object({ tags, 'tags[].dir': tags });
    expect(read('tags[]=a&tags[].dir=rtl', schema)).toStrictEqual({ tags: ['a'], 'tags[].dir': ['rtl'] });
  });

  test('is an ordinary field under another name, or without its text', () => {
    expect(read('way=ltr&page.dir=rtl', z.looseObject({}))).toStrictEqual({ way: 'ltr', page: { dir: 'rtl' } });
  });

  test.each(['note.dir=up', 'note.dir=ltr&note.dir=up', 'note.dir=ltr&note.lang=en'])('is not %s', (extra) => {
    expect(refusalOf(`note=hi&${extra}`, z.object({ note: z.string() })).issues).toEqual(misshapen('note'));
  });

  test('of a list is no other word', () => {
    expect(refusalOf('tags[].dir=up', z.object({ tags })).reason).toBe(
      'The field name "tags[].dir" cannot be read. Write it like lines[0].price or tags[].',
    );
  });
});

describe('_charset_', () => {
  const open = z.object({});

  test.each<[string, z.ZodType, object]>([
    ['is passed on to an object that is not strict', open, { _charset_: 'UTF-8' }],
    ['is passed on to an intersection of such objects', open.and(open), { _charset_: 'UTF-8' }],
    ['is dropped where the first part of an intersection is strict', strict.and(open), {}],
    ['is dropped where the second part is strict', open.and(strict), {}],
  ])('%s', (_, schema, expected) => {
    expect(read('_charset_=UTF-8', schema)).toStrictEqual(expected);
  });
});

test.each([65_533, 65_534, 65_535, 65_536])('a line break after %i characters becomes a line feed', (length) => {
  const start = 'x'.repeat(length);
  const { a } = read([['a', `${start}\r\n\nend`]], z.object({ a: z.string() })) as { a: string };
  expect(a.slice(length - 1)).toBe('x\n\nend');
});
