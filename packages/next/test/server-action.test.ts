import { navigation, notFoundSignal, redirectTo } from './real-next';
import { expectTypeOf } from 'expect-type';
import { ContractError, ContractUsageError, invariant, withContract } from 'proviso';
import { auditLog, auth, setAuditSink, setSessionProvider, withAuthContext } from 'proviso/conditions';
import { createServerAction, type ActionResult } from 'proviso/next';
import { z } from 'zod';

const { redirect, notFound } = navigation;
const failing = (error: unknown) => () => Promise.reject(error);
const guarded = withContract(async () => 'secret', { requires: auth('admin') });

describe('success', () => {
  test('passes every argument on, and wraps the result', async () => {
    const action = createServerAction((...args: unknown[]) => args);
    const form = new FormData();
    expect(await action.bind(null, 'id')(null, form)).toEqual({ success: true, data: ['id', null, form] });
  });

  test('has the types of a direct call, a form action and bind', async () => {
    const rename = createServerAction(async (id: number, form: FormData) => `${id} ${form.get('name')}`);
    const formAction: (form: FormData) => void | Promise<void> = rename.bind(null, 1);
    expectTypeOf(rename(1, new FormData())).toEqualTypeOf<Promise<ActionResult<string>>>();
    expectTypeOf(rename.bind(null, 1)).parameters.toEqualTypeOf<[FormData]>();
    expectTypeOf<ReturnType<typeof rename>>().toEqualTypeOf<Promise<ActionResult<string>>>();
    // @ts-expect-error The id is a number.
    rename.bind(null, 'one');
    // @ts-expect-error The id is not optional.
    rename.bind(null, undefined);
    // @ts-expect-error The id has not been bound.
    const _unbound: typeof formAction = rename;
    expect(await formAction(new FormData())).toEqual({ success: true, data: '1 null' });
  });
});

describe('violation', () => {
  async function resultOf(schema: z.ZodType, input: unknown) {
    return createServerAction(withContract(async (_input: unknown) => {}, { requires: schema }))(input);
  }

  test('messages stand under their fields, and under the list that an item is in', async () => {
    const schema = z.object({
      name: z.string().min(2, 'Too short').regex(/^A/, 'Start with A'),
      lines: z.array(z.object({ price: z.number('No price') })),
      tags: z.array(z.string('Not a tag')),
    });
    expect(await resultOf(schema, { name: 'b', lines: [{}], tags: [1, 2] })).toStrictEqual({
      success: false,
      error: 'The input is invalid',
      code: 'VALIDATION_FAILED',
      fieldErrors: {
        name: ['Too short', 'Start with A'],
        'lines.0.price': ['No price'],
        'tags.0': ['Not a tag'],
        'tags.1': ['Not a tag'],
        tags: ['Not a tag'],
      },
    });
  });

  test('a label reads as what was not met', async () => {
    const pay = createServerAction(withContract(async () => {}, { requires: { 'funds are available': () => false } }));
    expect(await pay()).toEqual({
      success: false,
      error: 'Requirement not met: funds are available',
      code: 'PRECONDITION_FAILED',
    });
  });

  test('a message about the whole input is the error', async () => {
    const schema = z.object({}).refine(() => false, 'The dates overlap');
    expect(await resultOf(schema, {})).toStrictEqual({
      success: false,
      error: 'The dates overlap',
      code: 'VALIDATION_FAILED',
    });
  });

  test('a field may be named like a member of Object', async () => {
    const schema = z.any().superRefine((_, context) => {
      for (const name of ['__proto__', 'constructor'])
        context.addIssue({ code: 'custom', path: [name], message: 'No' });
    });
    expect(JSON.stringify(await resultOf(schema, {}))).toContain('{"__proto__":["No"],"constructor":["No"]}');
  });

  test('a bug shows only the id under which it is logged', async () => {
    const log = jest.spyOn(console, 'error').mockImplementation();
    const onError = jest.fn();
    const buggy = withContract(async () => ({ total: -1 }), { ensures: z.object({ total: z.number().min(0) }) });
    const result = await createServerAction(buggy, { onError })();
    const [[error, { body }]] = onError.mock.calls;
    expect(result).toStrictEqual({
      success: false,
      error: `Something went wrong on our side. Reference: ${body.id}`,
      code: 'INTERNAL_ERROR',
    });
    expect(error.code).toBe('OUTPUT_VALIDATION_FAILED');
    expect(log.mock.calls).toEqual([[`Request failed, reference ${body.id}:`, error]]);
  });

  test('a signed-out user is redirected if there is a loginPath, and nobody else is', async () => {
    const action = createServerAction(guarded, { loginPath: '/login' });
    await expect(withAuthContext(null, action)).rejects.toMatchObject(redirectTo('/login'));
    expect(await withAuthContext({ user: { id: 1 } }, action)).toMatchObject({ code: 'INSUFFICIENT_ROLE' });
    expect(await withAuthContext(null, createServerAction(guarded))).toMatchObject({ code: 'AUTHENTICATION_REQUIRED' });
  });

  test('an onError that fails is logged, and changes nothing', async () => {
    const log = jest.spyOn(console, 'error').mockImplementation();
    const action = createServerAction(failing(new ContractError('Closed', { code: 'CLOSED' })), {
      onError: failing('offline'),
    });
    expect(await action()).toStrictEqual({ success: false, error: 'Closed', code: 'CLOSED' });
    expect(log.mock.calls).toEqual([['onError failed:', 'offline']]);
  });
});

describe('signals', () => {
  test('pass from a body, in spite of throws, and are audited as a success', async () => {
    const sink = jest.fn();
    const onError = jest.fn();
    const undo = setAuditSink(sink);
    const save = withContract(async () => redirect('/done'), { throws: [RangeError], ensures: auditLog('save') });
    const action = createServerAction(save, { onError });
    await expect(withAuthContext(null, action).finally(undo)).rejects.toMatchObject(redirectTo('/done'));
    expect(sink.mock.calls).toEqual([[expect.objectContaining({ outcome: 'success' })]]);
    expect(onError).not.toHaveBeenCalled();
  });

  test('pass from a condition, a provider and onError', async () => {
    const fromCondition = createServerAction(withContract(async () => {}, { requires: () => notFound() }));
    await expect(fromCondition()).rejects.toMatchObject(notFoundSignal);
    const undo = setSessionProvider(async () => redirect('/sso'));
    await expect(createServerAction(guarded)().finally(undo)).rejects.toMatchObject(redirectTo('/sso'));
    const fromOnError = createServerAction(failing(new ContractError('No')), { onError: () => notFound() });
    await expect(fromOnError()).rejects.toMatchObject(notFoundSignal);
  });

  test('are found where a library has wrapped them', async () => {
    const wrapped = () =>
      Promise.resolve()
        .then(notFound)
        .catch((cause) => failing(new Error('Query', { cause }))());
    await expect(createServerAction(wrapped)()).rejects.toMatchObject(notFoundSignal);
  });

  test('do not hide a broken invariant', async () => {
    jest.spyOn(console, 'error').mockImplementation();
    @invariant((till) => till.cash >= 0)
    class Till {
      cash = 0;
      async payOut() {
        this.cash = -1;
        redirect('/done');
      }
    }
    expect(await createServerAction(() => new Till().payOut())()).toMatchObject({ code: 'INTERNAL_ERROR' });
  });

  const cyclic = new Error('Cyclic');
  cyclic.cause = cyclic;

  test.each([undefined, null, new Error('NEXT_REDIRECT'), cyclic])('are not confused with %p', async (error) => {
    jest.spyOn(console, 'error').mockImplementation();
    expect(await createServerAction(failing(error))()).toMatchObject({ code: 'INTERNAL_ERROR' });
  });
});

describe('misuse', () => {
  test.each([
    [undefined, {}, 'The first argument of createServerAction must be a function, but is undefined.'],
    [guarded, '/login', 'createServerAction: the options must be an object, but are a string.'],
    [
      guarded,
      { login: '/' },
      "createServerAction: there is no option 'login'. The options are loginPath, onError, wwwAuthenticate.",
    ],
    [guarded, { onError: true }, 'The onError of createServerAction must be a function, but is a boolean.'],
  ])('is a usage error when the action is made (%#)', (fn, options, message) => {
    expect(() => createServerAction(fn as never, options as never)).toThrow(new ContractUsageError(message));
  });
});
