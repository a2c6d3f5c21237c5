import { ContractError, ContractUsageError, type Issue } from 'proviso';
import { violation } from 'proviso/extend';
import { toProblem } from 'proviso/http';

const invalid = new ContractError('The input is invalid', { category: 'validation' });
const bodyWith = (issues: Issue[]) =>
  toProblem(Object.assign(violation({ contractName: 'save', error: invalid }), { issues })).body;

describe('the issues of a body', () => {
  const issueOf = (length: number): Issue => ({ path: ['a'], message: 'x'.repeat(length) });

  test('may fill it to the last of its 10,240 bytes', () => {
    const first = Array<Issue>(5).fill(issueOf(1_900));
    const room = 10_240 - JSON.stringify(bodyWith([...first, issueOf(0)])).length;
    expect(bodyWith([...first, issueOf(room)]).issues).toEqual([...first, issueOf(room)]);
    expect(bodyWith([...first, issueOf(room + 1)]).issues).toEqual(first);
  });

  test('get an empty path if they have none', () => {
    expect(bodyWith([{ message: 'Too late' } as Issue]).issues).toEqual([{ path: [], message: 'Too late' }]);
  });
});

test('a label is shown as a requirement, though another violation was the cause', () => {
  const cause = violation({ contractName: 'load', error: invalid });
  const error = Object.assign(violation({ contractName: 'save', label: 'the order is open' }), { cause });
  expect(toProblem(error).body.detail).toBe('Requirement not met: the order is open');
});

describe('wwwAuthenticate', () => {
  const signedOut = new ContractError('Sign in', { category: 'authentication' });

  test('is no header unless it is given', () => {
    expect(toProblem(signedOut).headers).toStrictEqual({
      'Content-Type': 'application/problem+json',
      'Cache-Control': 'no-store',
    });
  });

  test.each([
    ['Bearer\n', '"Bearer\\n"'],
    [['Bearer'], 'an array'],
  ])('%j is named in the usage error', (value, given) => {
    expect(() => toProblem(signedOut, { wwwAuthenticate: value as string })).toThrow(
      new ContractUsageError(
        `wwwAuthenticate must be a scheme and its parameters, in ASCII and on one line, such as 'Bearer realm="api"', but is ${given}.`,
        { cause: signedOut },
      ),
    );
  });
});
