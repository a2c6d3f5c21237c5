import { contract, ContractError, ContractUsageError, ensure, invariant, precondition, withContract } from 'proviso';
import { violation } from 'proviso/extend';
import { toProblem } from 'proviso/http';
import { z } from 'zod';

function thrownBy(call: () => unknown) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

const refusedBy = (error: ContractError) => thrownBy(withContract(() => {}, { requires: () => error }));
const headers = { 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' };

describe('a refusal', () => {
  test('by a schema is a 400 with its issues', () => {
    const Order = z.object({ lines: z.array(z.number('Not a number')) });
    const place = withContract((_order: z.infer<typeof Order>) => {}, { requires: Order });
    expect(toProblem(thrownBy(() => place({ lines: [1, 'two' as never] })))).toEqual({
      status: 400,
      headers,
      body: {
        type: 'about:blank',
        title: 'Bad Request',
        status: 400,
        detail: 'The input is invalid',
        code: 'VALIDATION_FAILED',
        issues: [{ path: ['lines', 1], message: 'Not a number' }],
      },
    });
  });

  test('shows the label, and neither source nor values', () => {
    const pay = withContract((_amount: number) => {}, { requires: { 'funds suffice': ({ input }) => input < 31337 } });
    expect(toProblem(thrownBy(() => pay(99999))).body).toEqual({
      type: 'about:blank',
      title: 'Unprocessable Content',
      status: 422,
      detail: 'Requirement not met: funds suffice',
      code: 'PRECONDITION_FAILED',
    });
  });

  const labelled = (verdict: unknown) =>
    thrownBy(withContract(() => {}, { requires: { 'is open': () => verdict as ContractError } }));

  test.each([
    ['false', false, 'Requirement not met: is open'],
    ['an error with a message', new ContractError('The shop is shut'), 'The shop is shut'],
    ['an error without one', new ContractError('', { code: 'SHUT' }), 'Requirement not met: is open'],
    ['a labelled violation', violation({ contractName: 'f', label: 'has staff' }), 'Requirement not met: has staff'],
    ['a violation with a message', refusedBy(new ContractError('Nobody is in')), 'Nobody is in'],
  ])('by a labelled condition that answers %s', (_, verdict, detail) => {
    expect(toProblem(labelled(verdict)).body.detail).toBe(detail);
  });

  test('leaves the label and the reason of the violation alone', () => {
    const error = labelled(false);
    toProblem(error);
    expect(error).toMatchObject({ label: 'is open', reason: 'is open' });
  });

  test('without a label has a generic text', () => {
    const pay = withContract((_amount: number) => {}, { requires: ({ input }) => input < 31337 });
    expect(toProblem(thrownBy(() => pay(99999))).body.detail).toBe('The request cannot be carried out.');
  });

  test('by an inline precondition shows its message', () => {
    const { status, body } = toProblem(thrownBy(() => precondition(false, 'the cart is not empty')));
    expect([status, body.detail]).toEqual([422, 'Requirement not met: the cart is not empty']);
  });

  test.each([
    ['validation', 400, 'Bad Request'],
    ['authentication', 401, 'Unauthorized'],
    ['authorization', 403, 'Forbidden'],
    ['business', 422, 'Unprocessable Content'],
    ['rate-limit', 429, 'Too Many Requests'],
  ] as const)('of the category %s is a %d, from a condition or from a body', (category, status, title) => {
    const error = new ContractError('No', { code: 'NO', category, details: { internal: 'row 7' }, cause: 'disk' });
    const expected = { status, headers, body: { type: 'about:blank', title, status, detail: 'No', code: 'NO' } };
    expect(toProblem(refusedBy(error))).toEqual(expected);
    expect(toProblem(error)).toEqual(expected);
  });

  test.each([
    [1001, '2'],
    [1000, '1'],
    [0, '1'],
    [NaN, undefined],
    ['5\r\nSet-Cookie: a=b', undefined],
  ])('with retryAfterMs %j has Retry-After %j', (retryAfterMs, seconds) => {
    const error = new ContractError('Slow down', { category: 'rate-limit', details: { retryAfterMs } });
    expect(toProblem(refusedBy(error)).headers['Retry-After']).toBe(seconds);
  });
});

describe('a fault of the server', () => {
  @invariant({ 'is never negative': (tank) => tank.level >= 0 })
  class Tank {
    level = 1;

    @contract({ requires: { 'litres are positive': ({ input }) => input > 0 } })
    fill(litres: number) {
      this.level += litres;
    }

    @contract({ requires: () => true })
    topUp() {
      this.fill(-1);
    }
  }

  const denied = new ContractError('Not yours', { category: 'authorization' });

  test.each<[string, unknown]>([
    ['a postcondition', thrownBy(withContract(() => 1, { ensures: { 'is even': ({ result }) => result % 2 === 0 } }))],
    ['a postcondition of any category', thrownBy(withContract(() => 1, { ensures: () => denied }))],
    ["a result's schema", thrownBy(withContract(() => 1, { ensures: z.number().min(2) }))],
    ['ensure', thrownBy(() => ensure(false, 'is sorted'))],
    ['an invariant broken from outside', thrownBy(() => (new Tank().level = -1))],
    ['a precondition that a contracted body broke', thrownBy(() => new Tank().topUp())],
    ['a usage error', new ContractUsageError('No provider')],
    ['the category system', refusedBy(new ContractError('Disk full', { category: 'system' }))],
    ['an unknown category', new ContractError('Odd', { category: 'constructor' as never })],
    ['an error that only looks like ours', Object.assign(new Error('secret'), { category: 'business', status: 400 })],
    ['a string', 'secret'],
    ['undefined', undefined],
  ])('%s is a 500 that is logged whole', (_, error) => {
    const log = jest.spyOn(console, 'error').mockImplementation();
    const problem = toProblem(error);
    const { id } = problem.body;
    expect(id).toMatch(/^[\da-f-]{36}$/);
    expect(problem).toEqual({
      status: 500,
      headers,
      body: {
        type: 'about:blank',
        title: 'Internal Server Error',
        status: 500,
        detail: `Something went wrong on our side. Reference: ${id}`,
        code: 'INTERNAL_ERROR',
        id,
      },
    });
    expect(log.mock.calls).toEqual([[`Request failed, reference ${id}:`, error]]);
  });

  test('an unavailable store is a 503, and is logged', () => {
    const log = jest.fn();
    const error = refusedBy(
      new ContractError('redis-3 is down', { code: 'RATE_LIMIT_UNAVAILABLE', category: 'system' }),
    );
    const { id, ...body } = toProblem(error, { log }).body;
    expect(body).toEqual({
      type: 'about:blank',
      title: 'Service Unavailable',
      status: 503,
      detail: `The service is unavailable. Try again later. Reference: ${id}`,
      code: 'RATE_LIMIT_UNAVAILABLE',
    });
    expect(log.mock.calls).toEqual([[error, id]]);
  });

  test('each has its own id', () => {
    const log = () => {};
    expect(toProblem('x', { log }).body.id).not.toBe(toProblem('x', { log }).body.id);
  });

  const failure = new Error('the logger is closed');

  test.each([
    ['rejects', () => Promise.reject(failure)],
    [
      'throws',
      () => {
        throw failure;
      },
    ],
  ])('reaches the console if the log function %s', async (_, log) => {
    const consoleError = jest.spyOn(console, 'error').mockImplementation();
    const { id } = toProblem('bug', { log }).body;
    await new Promise(setImmediate);
    expect(consoleError.mock.calls).toEqual([
      [`Request failed, reference ${id}:`, 'bug'],
      ['The log function of toProblem failed:', failure],
    ]);
  });
});

describe('wwwAuthenticate', () => {
  const signedOut = new ContractError('Sign in', { category: 'authentication' });

  test.each([
    'Bearer',
    'Negotiate YII+/w==',
    'Basic realm="a, \\"b\\" $& <c>", charset=UTF-8',
    'Bearer resource_metadata="https://shop.example/.well-known/x", Basic realm="shop", Negotiate',
  ])('%s is sent as written, with a 401 only', (wwwAuthenticate) => {
    expect(toProblem(signedOut, { wwwAuthenticate }).headers).toEqual({
      ...headers,
      'WWW-Authenticate': wwwAuthenticate,
    });
    const denied = new ContractError('No', { category: 'authorization' });
    expect(toProblem(denied, { wwwAuthenticate }).headers).toEqual(headers);
  });

  test.each([
    '',
    ' Bearer',
    'Bearer\n',
    'Bearer\r\nX: y',
    'realm="a"',
    'Basic realm="a',
    'Basic realm="日本"',
    null,
    1,
  ])('%j is a usage error whatever the status, which keeps the error as its cause', (value) => {
    for (const cause of [signedOut, new Error('bug')]) {
      const error = thrownBy(() => toProblem(cause, { wwwAuthenticate: value as string }));
      expect(error).toBeInstanceOf(ContractUsageError);
      expect(error).toMatchObject({ cause, message: expect.stringMatching(/^wwwAuthenticate must be a scheme/) });
    }
  });
});

describe('the size of a body', () => {
  const sizeOf = (value: unknown) => Buffer.byteLength(JSON.stringify(value));

  test.each(['a', '"', '\0', '語', '😀', '\ud800'])('is at most 10 KiB when every text is a flood of %j', (unit) => {
    const flood = unit.repeat(20_000);
    const issue = { path: Array<string>(5_000).fill(flood), message: flood };
    const error = new ContractError(flood, { code: flood, category: 'validation' });
    const issues = Array<typeof issue>(100).fill(issue);
    const { body } = toProblem(Object.assign(violation({ contractName: 'f', error }), { issues }));
    expect(sizeOf(body)).toBeLessThanOrEqual(10_240);
    expect(sizeOf(toProblem(error).body)).toBeLessThanOrEqual(2_500);
    const [first] = body.issues!;
    for (const text of [body.detail, body.code, first!.message, first!.path[0] as string]) {
      expect(text.endsWith('…')).toBe(true);
      if (unit !== '\ud800') expect(text.replaceAll(unit, '')).toBe('…');
    }
  });

  test('a detail is cut only past its limit', () => {
    const detailOf = (length: number) => toProblem(new ContractError('a'.repeat(length))).body.detail;
    expect([detailOf(2_046), detailOf(2_047)]).toEqual(['a'.repeat(2_046), `${'a'.repeat(2_043)}…`]);
  });

  const issuesFor = (message: string) => {
    const take = withContract((_list: number[]) => {}, { requires: z.array(z.number(message)) });
    const { body } = toProblem(thrownBy(() => take(Array(500).fill(null))));
    return { body, all: Array.from({ length: 100 }, (_, index) => ({ path: [index], message })) };
  };

  test('a hundred ordinary issues all fit', () => {
    const { body, all } = issuesFor('Invalid input: expected number, received null');
    expect(body.issues).toEqual(all);
  });

  test('of long issues, as many as fit are sent whole', () => {
    const { body, all } = issuesFor('x'.repeat(400));
    const count = body.issues!.length;
    expect(body.issues).toEqual(all.slice(0, count));
    expect(sizeOf(body)).toBeLessThanOrEqual(10_240);
    expect(sizeOf({ ...body, issues: all.slice(0, count + 1) })).toBeGreaterThan(10_240);
  });
});
