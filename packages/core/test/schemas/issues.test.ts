import { withContract, type Schema } from 'proviso';
import { z } from 'zod';
import { lines, misuseOf, violationOf } from '../contract/caught';
import { answering } from './answering';

const save = (requires: Schema, input?: unknown) =>
  withContract((_input: unknown) => 1, { name: 'save', requires })(input);
const refusal = (issues: unknown[], input?: unknown) => violationOf(() => save(answering({ issues }), input));
const issueLines = (issues: unknown[]) => refusal(issues).message.split('\n  ').slice(2, -1);
const numbered = (length: number) => Array.from({ length }, (_, index) => ({ message: `issue ${index}` }));

describe('the answer of any Standard Schema', () => {
  it('passes with a value, even undefined', () => {
    expect(save(answering({ value: undefined }))).toBe(1);
  });

  it('fails with issues, even none, and even beside a value', () => {
    expect(violationOf(() => save(answering({ value: 1, issues: [] }))).issues).toEqual([]);
  });

  it.each([undefined, true, {}, { success: false }])('is a usage error if it is %p', (result) => {
    expect(misuseOf(() => save(answering(result)))).toBe(
      'A schema answered with neither a value nor issues, as a Standard Schema must.',
    );
  });

  it('comes from the standard entry unless the schema is really Zod', () => {
    const lookalike = { ...answering({ value: 1 }), safeParseAsync: () => {} };
    const namesake = { '~standard': { ...answering({ value: 1 })['~standard'], vendor: 'zod' } };
    expect([save(lookalike), save(namesake)]).toEqual([1, 1]);
  });
});

describe('issues', () => {
  it('have paths of strings and numbers, and nothing else of the vendor', () => {
    const path = ['a', 0, { key: 'b' }, { key: 1 }, Symbol('c'), { key: { id: 1 } }];
    expect(refusal([{ message: 'bad', path, code: 'x' }, { message: 'worse' }]).issues).toStrictEqual([
      { path: ['a', 0, 'b', 1, 'Symbol(c)', '[object]'], message: 'bad' },
      { path: [], message: 'worse' },
    ]);
  });

  it('are cut at 200 characters a key and 500 a message', () => {
    const issue = (extra: string) => ({ path: ['k'.repeat(200) + extra], message: 'm'.repeat(500) + extra });
    expect(refusal([issue(''), issue('!')]).issues).toEqual([issue(''), issue('…')]);
  });

  it('are the first 100', () => {
    expect(refusal(numbered(101)).issues).toEqual(numbered(100).map((issue) => ({ ...issue, path: [] })));
  });

  it('say nothing of a value that cannot be searched for secrets', () => {
    const hostile = {
      get a() {
        throw new Error('no');
      },
    };
    expect(refusal([{ message: 'bad', path: ['a'] }], hostile).issues).toEqual([
      { path: ['a'], message: 'Invalid value' },
    ]);
  });
});

describe('the message', () => {
  it('lists five issues', () => {
    const five = numbered(5).map(({ message }) => message);
    expect(issueLines(numbered(5))).toEqual(five);
    expect(issueLines(numbered(6))).toEqual([...five, '… and more issues']);
  });

  it('keeps each on one short line', () => {
    expect(
      issueLines([
        { path: ['a\nb'], message: 'c\rd' },
        { path: ['k'.repeat(101)], message: 'm'.repeat(200) },
      ]),
    ).toEqual(['a\\nb: c\\u000dd', `${'k'.repeat(100)}…: ${'m'.repeat(147)}…`]);
  });

  it('is short for a million issues', () => {
    const error = refusal(new Array(1_000_000).fill({ message: 'bad' }));
    expect(error.message).toBe(
      lines(
        'Precondition of save failed: The input is invalid',
        'validates(schema)',
        ...Array(5).fill('bad'),
        '… and more issues',
        '_input = undefined',
      ),
    );
  });

  it("is short for a long list of Zod's", () => {
    const error = violationOf(() => save(z.array(z.string('bad')), new Array(2000).fill(0)));
    expect(error.message.split('\n  ').slice(-3)).toEqual([
      '4: bad',
      '… and more issues',
      '_input = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, … 1990 more]',
    ]);
  });
});
