import { ContractError, ContractUsageError, withContract } from 'proviso';
import { isSchema, isThenable, isThrownVerdict, parse, readVerdict, violation } from 'proviso/extend';
import * as v from 'valibot';
import { z } from 'zod';
import { caught, firstFrameOf, lines, misuseOf, violationOf } from '../contract/caught';
import { answering } from '../schemas/answering';

describe('parse', () => {
  it('gives the value or plain issues, and nothing of the vendor', () => {
    const Name = v.pipe(v.string('no name'), v.trim());
    expect(parse(Name, ' a ', { async: false })).toStrictEqual({ value: 'a' });
    expect(parse(Name, 1, { async: false })).toStrictEqual({ issues: [{ path: [], message: 'no name' }] });
  });

  it('waits for an async schema only if it may', async () => {
    const Free = z.string().refine(async (name) => name === 'a', 'taken');
    await expect(parse(Free, 'a', { async: true })).resolves.toEqual({ value: 'a' });
    await expect(parse(Free, 'b', { async: true })).resolves.toEqual({ issues: [{ path: [], message: 'taken' }] });
    expect(misuseOf(() => parse(Free, 'a', { async: false }))).toBe(
      'This schema is async, but must be synchronous here.',
    );
  });

  it('leaves no unhandled rejection when it may not', () => {
    const promise = Promise.reject(new Error('late'));
    const handled = jest.spyOn(promise, 'catch');
    caught(() => parse(answering(promise), 1, { async: false }));
    expect(handled).toHaveBeenCalledTimes(1);
  });
});

it('isSchema knows a schema by its standard entry', () => {
  expect([z.string(), Object.assign(() => {}, answering({}))].map(isSchema)).toEqual([true, true]);
  expect([null, undefined, 'a', {}, () => {}, { '~standard': {} }].filter(isSchema)).toEqual([]);
});

it('isThenable knows what await would call', () => {
  const then = () => {};
  expect([Promise.resolve(), { then }, Object.assign(() => {}, { then })].map(isThenable)).toEqual([true, true, true]);
  expect([null, undefined, 'a', {}, { then: true }].filter(isThenable)).toEqual([]);
});

describe('readVerdict', () => {
  it.each([true, false, new ContractError('No')])('passes %p on', (verdict) => {
    expect(readVerdict(verdict, 'The test')).toBe(verdict);
  });

  it('refuses anything else', () => {
    expect(misuseOf(() => readVerdict(1, 'The test'))).toBe(
      'The test returned a number. It must return true, false or a ContractError.',
    );
    expect(misuseOf(() => readVerdict(Promise.resolve(true), 'The test'))).toBe(
      'The test returned a promise. It must be synchronous.',
    );
  });
});

it("isThrownVerdict knows a predicate's own refusal from an error that passes through it", () => {
  const thrown = [
    new ContractError('No'),
    violation({ contractName: 'inner' }),
    new ContractUsageError('Oops'),
    new Error('No'),
    false,
  ];
  expect(thrown.map(isThrownVerdict)).toEqual([true, false, false, false, false]);
});

describe('violation', () => {
  it('is a precondition that blames the caller', () => {
    const error = violation({
      contractName: 'Port',
      label: 'is in range',
      source: 'n < 65536',
      value: { n: 70000, token: 'x' },
    });
    expect(error.message).toBe(
      lines('Precondition of Port failed: is in range', 'n < 65536', 'value = { n: 70000, token: [masked] }'),
    );
    expect(error).toMatchObject({
      type: 'precondition',
      blame: 'caller',
      code: 'PRECONDITION_FAILED',
      contractName: 'Port',
    });
    expect(firstFrameOf(error)).toContain(__filename);
  });

  it('shows a value only if it is given one', () => {
    expect(violation({ contractName: 'Port' }).message).toBe('Precondition of Port failed');
    expect(violation({ contractName: 'Port', value: undefined }).message).toBe(
      lines('Precondition of Port failed', 'value = undefined'),
    );
  });

  it('is a failed validation with issues, unless an error says otherwise', () => {
    const issues = [{ path: ['n'], message: 'too big' }];
    const message = lines('Precondition of Port failed', 'n: too big');
    expect(violation({ contractName: 'Port', issues })).toMatchObject({
      message,
      issues,
      code: 'VALIDATION_FAILED',
      category: 'validation',
    });
    expect(violation({ contractName: 'Port', issues, error: new ContractError('No', { code: 'BUSY' }) })).toMatchObject(
      { issues, code: 'BUSY', reason: 'No' },
    );
  });

  it('starts its stack at the caller of top', () => {
    const parsePort = () => violation({ contractName: 'Port', top: parsePort as () => unknown });
    const readSettings = (): unknown => parsePort();
    expect(firstFrameOf(readSettings())).toContain('at readSettings ');
  });

  it("keeps its blame outside a contracted body, like a guard's", () => {
    const refuse = () => {
      throw violation({ contractName: 'Port' });
    };
    expect(violationOf(withContract(refuse, {}))).toMatchObject({ blame: 'caller', contractName: 'Port' });
  });
});
