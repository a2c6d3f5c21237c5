import { contract, ContractError, getContracts, invariant, withContract } from 'proviso';
import { auditLog, auth, setAuditSink, setSessionProvider, validates, type AuditRecord } from 'proviso/conditions';
import { registerSignal } from 'proviso/extend';
import { z } from 'zod';
import {
  as,
  asyncAction,
  during,
  fail,
  misuseOf,
  never,
  rejectionOf,
  settle,
  syncAction,
  thrownBy,
  tick,
  user,
} from './fixtures';

function collect(options?: { timeoutMs: number }) {
  const records: AuditRecord[] = [];
  during(setAuditSink((record) => records.push(record), options));
  return records;
}

const spyOnErrors = () => jest.spyOn(console, 'error').mockImplementation().mock.calls;

describe('one record for every call', () => {
  const crash = Object.assign(new Error('crash'), { code: 'ENOENT' });
  const cases = [
    ['success', null, {}, () => 1],
    ['refused', 'INSUFFICIENT_ROLE', { requires: auth('admin') }, () => 1],
    ['refused', 'VALIDATION_FAILED', { requires: validates(z.string()) }, () => 1],
    ['refused', 'PRECONDITION_FAILED', { requires: () => false }, () => 1],
    ['error', null, { requires: fail(crash) }, () => 1],
    ['error', 'CONTRACT_USAGE', { requires: () => 'yes' }, () => 1],
    ['error', null, { old: fail(crash) }, () => 1],
    ['error', null, {}, fail(crash)],
    ['error', null, {}, fail(undefined)],
    ['error', 'POSTCONDITION_FAILED', { throws: RangeError }, fail(crash)],
    ['error', 'POSTCONDITION_FAILED', {}, () => -1],
  ] as const;

  describe.each(['sync', 'async'])('%s', (kind) => {
    test.each(cases)('%s with the code %s %#', async (outcome, code, options, body) => {
      const records = collect();
      const act = withContract((kind === 'sync' ? body : async () => body()) as (input: number) => unknown, {
        name: 'act',
        ...(options as object),
        ensures: [({ result }) => result === 1, auditLog('event'), () => true],
      });
      await as('ann', async () => act(5)).catch(() => {});
      expect(records).toMatchObject([{ event: 'event', contractName: 'act', userId: 'ann', outcome, code, input: 5 }]);
    });
  });

  test('also when a class invariant ends it', () => {
    const records = collect();
    @invariant((tank: Tank) => tank.level >= 0)
    class Tank {
      level = 0;
      @contract({ ensures: auditLog('drain') })
      drain() {
        this.level--;
      }
    }
    const tank = new Tank();
    thrownBy(() => tank.drain());
    thrownBy(() => tank.drain());
    expect(records).toMatchObject(Array(2).fill({ contractName: 'Tank.drain', code: 'INVARIANT_VIOLATION' }));
  });

  test('a signal from the body is a success', () => {
    const records = collect();
    const redirect = new Error('redirect');
    during(registerSignal((thrown) => thrown === redirect));
    expect(thrownBy(syncAction(auditLog('event'), fail(redirect)))).toBe(redirect);
    expect(records).toMatchObject([{ outcome: 'success', code: null }]);
  });

  test('a generator leaves one when it ends, also early', () => {
    const records = collect();
    const count = withContract(
      function* () {
        yield* [1, 2, 3];
      },
      { name: 'count', ensures: auditLog('count') },
    );
    expect([...count()]).toEqual([1, 2, 3]);
    const [first] = count();
    expect([first, records.length]).toEqual([1, 2]);
  });

  test('an override that calls super leaves one for each event', () => {
    const records = collect();
    class Base {
      @contract({ ensures: auditLog('save') })
      save() {}
    }
    class Derived extends Base {
      @contract({ ensures: [auditLog('save'), auditLog('publish')] })
      override save() {
        super.save();
      }
    }
    new Derived().save();
    expect(records.map(({ event }) => event).sort()).toEqual(['publish', 'save']);
  });

  test('describes itself', () => {
    expect(getContracts(syncAction(auditLog('save'))).members[0]!.requires).toMatchObject([
      { guard: 'auditLog', source: "auditLog('save')", details: { event: 'save' } },
    ]);
  });
});

describe('input', () => {
  test('is masked on a copy, and taken before the body changes it', () => {
    const records = collect();
    const input = { amount: 5, nested: { password: 'hunter2' } };
    syncAction(auditLog('event'), (input: { amount: number }) => input.amount++)(input);
    expect(input).toEqual({ amount: 6, nested: { password: 'hunter2' } });
    expect(records[0]!.input).toEqual({ amount: 5, nested: { password: expect.not.stringContaining('hunter2') } });
  });

  test('is masked if the parameter is named like a secret', () => {
    const records = collect();
    withContract((password: string) => password, { name: 'act', ensures: auditLog('event') })('hunter2');
    expect(records[0]!.input).toEqual(expect.not.stringContaining('hunter2'));
  });

  test.each([
    [undefined, null],
    [0, 0],
    [false, false],
  ])('%p is recorded as %p', (input, recorded) => {
    const records = collect();
    syncAction(auditLog('event'))(input);
    expect(records[0]!.input).toBe(recorded);
  });

  test('cannot forge a line on the console', () => {
    const log = jest.spyOn(console, 'log').mockImplementation();
    const text = 'a\n{"event":"forged"}\r\v\f\x1b[2K\x7f\x85\x9b\u2028\u2029\u202e\u2066%s';
    as(text, () => syncAction(auditLog('event'))({ [text]: text }));
    expect(log.mock.calls).toEqual([[expect.stringMatching(/^[ -~]+$/)]]);
    expect(JSON.parse(log.mock.calls[0]![0])).toMatchObject({ userId: text, input: { [text]: text } });
  });

  test('cannot break the record with cycles, BigInt, getters or size', () => {
    const log = jest.spyOn(console, 'log').mockImplementation();
    const input = Object.defineProperty({ ok: 1, big: 10n, self: {}, huge: 'x'.repeat(1e6) }, 'bad', {
      enumerable: true,
      get: fail(new Error()),
    });
    input.self = input;
    syncAction(auditLog('event'))(input);
    const line = log.mock.calls[0]![0];
    expect(JSON.parse(line)).toMatchObject({ outcome: 'success', input: { ok: 1 } });
    expect(line.length).toBeLessThan(20_000);
  });
});

describe('userId', () => {
  test('is null with no provider, and for a signed-out caller', () => {
    const records = collect();
    syncAction(auditLog('event'))();
    during(setSessionProvider(() => null));
    syncAction(auditLog('event'))();
    expect(records.map(({ userId }) => userId)).toEqual([null, null]);
  });

  test('is asked for if the call was refused before anything needed it', async () => {
    const records = collect();
    during(setSessionProvider(async () => user(0)));
    await settle(asyncAction([validates(z.string()), auth(), auditLog('event')])(5));
    expect(records).toMatchObject([{ userId: 0, code: 'VALIDATION_FAILED' }]);
  });

  test('is who called, even if the body signs them out', () => {
    const records = collect();
    let session: object | null = user('ann');
    during(setSessionProvider(() => session));
    syncAction(auditLog('sign-out'), () => (session = null))();
    expect(records).toMatchObject([{ userId: 'ann' }]);
  });

  test('follows later where a synchronous call has an async provider', async () => {
    const records = collect();
    during(setSessionProvider(async () => user('ann')));
    expect(syncAction(auditLog('event'))()).toBe('done');
    await tick();
    expect(records).toMatchObject([{ userId: 'ann' }]);
  });

  const REPORT = 'An audit record has no userId, because the session provider failed:';
  const down = new Error('down');

  test.each([fail(down), () => Promise.reject(down)])(
    'is null if the provider fails, which is reported %#',
    async (provider) => {
      const [records, errors] = [collect(), spyOnErrors()];
      during(setSessionProvider(provider));
      expect(await asyncAction(auditLog('event'))()).toBe('done');
      await settle(asyncAction([() => false, auditLog('event')])());
      expect(records).toMatchObject([
        { userId: null, outcome: 'success' },
        { userId: null, outcome: 'refused' },
      ]);
      expect(errors).toEqual(Array(2).fill([REPORT, 'act', down]));
    },
  );

  test('is null if the provider hangs', async () => {
    jest.useFakeTimers();
    const [records, errors] = [collect({ timeoutMs: 50 }), spyOnErrors()];
    during(setSessionProvider(never));
    const call = asyncAction(auditLog('event'))();
    await jest.advanceTimersByTimeAsync(50);
    expect(await call).toBe('done');
    expect(records).toMatchObject([{ userId: null }]);
    expect(errors).toEqual([[REPORT, 'act', new Error('The session provider did not answer within 50 ms.')]]);
  });

  test('a provider that refuses or signals is not reported as failing', async () => {
    const records = collect();
    during(setSessionProvider(fail(new ContractError('Bad token', { code: 'BAD_TOKEN', category: 'authentication' }))));
    await rejectionOf(asyncAction([auth(), auditLog('event')])());
    during(registerSignal((thrown) => thrown === down));
    during(setSessionProvider(fail(down)));
    await asyncAction(auditLog('event'))();
    expect(records).toMatchObject([
      { userId: null, code: 'BAD_TOKEN' },
      { userId: null, outcome: 'success' },
    ]);
  });
});

describe('the sink', () => {
  const REPORT = 'The audit sink failed, and may not have kept this record:';
  const line = expect.stringContaining('"event":"event"');
  const full = new Error('disk full');

  test('is waited for by an async call', async () => {
    const kept = jest.fn();
    during(setAuditSink(() => tick().then(kept)));
    await asyncAction(auditLog('event'))();
    expect(kept).toHaveBeenCalledTimes(1);
  });

  test.each([fail(full), () => Promise.reject(full)])(
    'cannot fail a call, and the record is not lost %#',
    async (sink) => {
      const errors = spyOnErrors();
      during(setAuditSink(sink));
      expect(syncAction(auditLog('event'))()).toBe('done');
      expect(await settle(asyncAction([() => false, auditLog('event')])())).toBe('PRECONDITION_FAILED');
      expect(errors).toEqual(Array(2).fill([REPORT, line, full]));
    },
  );

  test('cannot hold a call past the timeout', async () => {
    jest.useFakeTimers();
    const errors = spyOnErrors();
    during(setAuditSink(never));
    const call = asyncAction(auditLog('event'))();
    await jest.advanceTimersByTimeAsync(1000);
    expect(await call).toBe('done');
    expect(errors).toEqual([[REPORT, line, new Error('The audit sink did not answer within 1000 ms.')]]);
  });
});

describe('misuse', () => {
  test.each([
    [() => auditLog(''), "The event of auditLog must be a non-empty string, but is ''."],
    [() => setAuditSink(console as never), 'The argument of setAuditSink must be a function, but is an object.'],
    [
      () => setAuditSink(() => {}, { timeout: 5 } as never),
      "setAuditSink: there is no option 'timeout'. The only option is timeoutMs.",
    ],
  ])('bad arguments %#', (make, message) => expect(misuseOf(make)).toBe(message));
});

test("a provider's own system error is reported, unlike a refusal", async () => {
  const [records, errors] = [collect(), spyOnErrors()];
  const down = new ContractError('No database', { category: 'system' });
  during(setSessionProvider(fail(new ContractError('Bad token', { category: 'authentication' }))));
  await asyncAction(auditLog('event'))();
  during(setSessionProvider(fail(down)));
  await asyncAction(auditLog('event'))();
  expect(records).toMatchObject([{ userId: null }, { userId: null }]);
  expect(errors).toEqual([['An audit record has no userId, because the session provider failed:', 'act', down]]);
});
