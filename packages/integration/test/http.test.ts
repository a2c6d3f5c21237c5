import { initTRPC, TRPCError } from '@trpc/server';
import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import Fastify from 'fastify';
import { Hono, type HonoRequest } from 'hono';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import pino from 'pino';
import { withContract } from 'proviso';
import { auth, rateLimit, setRateLimitStore, validates, withAuthContext } from 'proviso/conditions';
import { z } from 'zod';
import { sendProblem as fastifyProblem } from '../http/fastify';
import { sendProblem } from '../http/hono';
import { toLoggedProblem } from '../http/pino';
import { servers } from '../http/servers';
import { formatProblem } from '../http/trpc';

const Order = z.object({ item: z.string(), quantity: z.number().positive('Order at least one') });

const place = withContract(
  async ({ item, quantity }: z.infer<typeof Order>) => {
    if (item === 'crash') throw new Error('connection to pg-7 lost');
    if (item === 'corrupt') JSON.parse('{');
    return { total: item === 'bug' ? -4242 : quantity * 5 };
  },
  {
    name: 'place',
    requires: [
      auth('buyer'),
      validates(Order),
      rateLimit('place', 2, 3_600_000),
      { 'the item is in stock': ({ input }) => input.item !== 'unicorn' },
    ],
    ensures: ({ result }) => result.total > 0,
  },
);

const buyer = () => ({ id: crypto.randomUUID(), roles: ['buyer'] });
const tea = { item: 'tea', quantity: 2 };

describe.each(Object.entries(servers))('toProblem with %s', (framework, start) => {
  let server: Server;
  beforeAll(async () => {
    server = await start(({ user, order }) => withAuthContext({ user }, () => place(order)));
  });
  afterAll(() => new Promise((done) => server.close(done).closeAllConnections()));

  const send = (body: string) =>
    fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    });
  const post = (user: object | null, order: object) => send(JSON.stringify({ user, order }));

  async function problemOf(response: Response) {
    expect(response.headers.get('content-type')).toMatch(/^application\/problem\+json/);
    const { type, title: _title, ...body } = await response.json();
    expect([type, body.status]).toEqual(['about:blank', response.status]);
    return body;
  }

  test('leaves a success alone', async () => {
    const response = await post(buyer(), tea);
    expect([response.status, await response.json()]).toEqual([201, { total: 10 }]);
  });

  test('400 with the issues', async () => {
    expect(await problemOf(await post(buyer(), { item: 'tea', quantity: 0 }))).toEqual({
      status: 400,
      code: 'VALIDATION_FAILED',
      detail: 'The input is invalid',
      issues: [{ path: ['quantity'], message: 'Order at least one' }],
    });
  });

  test.each([
    [401, 'AUTHENTICATION_REQUIRED', 'Authentication is required', null, tea],
    [403, 'INSUFFICIENT_ROLE', "The role 'buyer' is required", { id: 'guest' }, tea],
    [422, 'PRECONDITION_FAILED', 'Requirement not met: the item is in stock', buyer(), { ...tea, item: 'unicorn' }],
  ])('%d for %s', async (status, code, detail, user, order) => {
    expect(await problemOf(await post(user, order))).toEqual({ status, code, detail });
  });

  test('429 with Retry-After', async () => {
    const user = buyer();
    await post(user, tea);
    await post(user, tea);
    const response = await post(user, tea);
    expect(await problemOf(response)).toEqual({
      status: 429,
      code: 'RATE_LIMIT_EXCEEDED',
      detail: 'Too many requests',
    });
    expect(response.headers.get('retry-after')).toMatch(/^3[56]\d\d$/);
  });

  test('503 while the store is down', async () => {
    jest.spyOn(console, 'error').mockImplementation();
    const undo = setRateLimitStore({ hit: () => Promise.reject(new Error('down')) });
    const response = await post(buyer(), tea).finally(undo);
    expect(await problemOf(response)).toMatchObject({ status: 503, code: 'RATE_LIMIT_UNAVAILABLE' });
  });

  test('500 for a broken postcondition, with the id of the log entry', async () => {
    const log = jest.spyOn(console, 'error').mockImplementation();
    const { id, ...body } = await problemOf(await post(buyer(), { ...tea, item: 'bug' }));
    expect(body).toEqual({
      status: 500,
      code: 'INTERNAL_ERROR',
      detail: `Something went wrong on our side. Reference: ${id}`,
    });
    expect(log.mock.calls).toEqual([
      [`Request failed, reference ${id}:`, expect.objectContaining({ message: expect.stringContaining('-4242') })],
    ]);
  });

  test('500 that says nothing of an unknown error', async () => {
    jest.spyOn(console, 'error').mockImplementation();
    const response = await post(buyer(), { ...tea, item: 'crash' });
    const text = await response.text();
    expect(response.status).toBe(500);
    expect(text).toContain(framework === 'NestJS' ? 'Internal server error' : 'INTERNAL_ERROR');
    expect(text).not.toContain('pg-7');
  });

  test("400 for the client's malformed JSON, and 500 for the server's", async () => {
    jest.spyOn(console, 'error').mockImplementation();
    expect((await send('{')).status).toBe(400);
    expect((await post(buyer(), { ...tea, item: 'corrupt' })).status).toBe(500);
  });
});

test.each([
  ['an empty body read as JSON', 400, (request: HonoRequest) => request.json()],
  ["the server's SyntaxError with the body unread", 500, async () => JSON.parse('')],
  [
    "the server's SyntaxError after reading text",
    500,
    async (request: HonoRequest) => JSON.parse(`${await request.text()}<`),
  ],
])('Hono answers %s with %d', async (_name, status, handle) => {
  jest.spyOn(console, 'error').mockImplementation();
  const app = new Hono().post('/', async (context) => handle(context.req)).onError(sendProblem);
  expect((await app.request('/', { method: 'POST', body: '' })).status).toBe(status);
});

const small = withContract((amount: number) => amount, { requires: ({ input }) => input < 31337 });

describe('Fastify', () => {
  const app = Fastify({ bodyLimit: 100 }).setErrorHandler(fastifyProblem);
  app.post('/', { schema: { body: { type: 'object', required: ['item'] } } }, async () => 'ok');
  app.post('/checked', { schema: { body: {} }, validatorCompiler: () => () => small(99999) > 0 }, async () => 'ok');
  app.post('/hook', { onRequest: async () => small(99999) }, async () => 'ok');
  beforeAll(() => app.listen({ port: 0, host: '127.0.0.1' }));
  afterAll(() => app.close());

  const post = (url: string, body: string, type = 'application/json') =>
    fetch(app.listeningOrigin + url, { method: 'POST', body, headers: { 'content-type': type } });

  test.each([
    [404, 'Route POST:/nowhere not found', '/nowhere', '{}', undefined],
    [400, "body must have required property 'item'", '/', '{}', undefined],
    [400, 'not valid JSON', '/', '{', undefined],
    [413, 'too large', '/', JSON.stringify({ item: 'x'.repeat(200) }), undefined],
    [415, 'Unsupported Media Type', '/', '<a/>', 'text/xml'],
  ])('keeps its own %d: %s', async (statusCode, message, url, payload, type) => {
    const response = await post(url, payload, type);
    expect(response.status).toBe(statusCode);
    expect(await response.json()).toMatchObject({ statusCode, message: expect.stringContaining(message) });
  });

  test.each(['/checked', '/hook'])('sends no source for a refusal before the handler of %s', async (url) => {
    const response = await post(url, '{}');
    const text = await response.text();
    expect([response.status, JSON.parse(text).detail]).toEqual([422, 'The request cannot be carried out.']);
    expect(text).not.toContain('31337');
  });
});

describe('tRPC', () => {
  const t = initTRPC.create({ errorFormatter: formatProblem, isDev: true });
  const router = t.router({
    place: t.procedure
      .input(z.object({ user: z.any(), order: z.any() }))
      .mutation(({ input }) => withAuthContext({ user: input.user }, () => place(input.order))),
    parsed: t.procedure.input((amount) => small(amount as number)).mutation(() => 'ok'),
    taken: t.procedure.mutation(() => {
      throw new TRPCError({ code: 'CONFLICT', message: 'The name is taken' });
    }),
  });

  async function send(path: string, body: string, createContext = () => ({})) {
    const headers = { 'content-type': 'application/json' };
    const req = new Request(`http://localhost/trpc/${path}`, { method: 'POST', headers, body });
    const response = await fetchRequestHandler({ endpoint: '/trpc', req, router, createContext });
    const text = await response.text();
    expect(text).not.toMatch(/"stack"|=>|31337|unicorn|pg-7|-4242/);
    return { status: response.status, ...JSON.parse(text) };
  }
  const post = (user: object | null, order: object) => send('place', JSON.stringify({ user, order }));

  test('leaves a success alone', async () => {
    expect(await post(buyer(), tea)).toEqual({ status: 200, result: { data: { total: 10 } } });
  });

  test.each([
    [400, 'BAD_REQUEST', 'The input is invalid', buyer(), { ...tea, quantity: 0 }],
    [401, 'UNAUTHORIZED', 'Authentication is required', null, tea],
    [403, 'FORBIDDEN', "The role 'buyer' is required", { id: 'guest' }, tea],
    [422, 'UNPROCESSABLE_CONTENT', 'Requirement not met: the item is in stock', buyer(), { ...tea, item: 'unicorn' }],
  ])('%d %s', async (status, code, message, user, order) => {
    expect(await post(user, order)).toMatchObject({
      status,
      error: { message, data: { code, httpStatus: status, path: 'place', problem: { status, detail: message } } },
    });
  });

  test('429 with the wait', async () => {
    const user = buyer();
    await post(user, tea);
    await post(user, tea);
    expect(await post(user, tea)).toMatchObject({
      status: 429,
      error: { data: { code: 'TOO_MANY_REQUESTS', retryAfter: expect.stringMatching(/^3[56]\d\d$/) } },
    });
  });

  test('503 while the store is down', async () => {
    jest.spyOn(console, 'error').mockImplementation();
    const undo = setRateLimitStore({ hit: () => Promise.reject(new Error('down')) });
    expect((await post(buyer(), tea).finally(undo)).status).toBe(503);
  });

  test.each(['bug', 'crash'])('500 for a %s, logged once under its id', async (item) => {
    const log = jest.spyOn(console, 'error').mockImplementation();
    const { status, error } = await post(buyer(), { ...tea, item });
    expect([status, error.data.problem.code]).toEqual([500, 'INTERNAL_ERROR']);
    expect(log.mock.calls.map(([line]) => line)).toEqual([`Request failed, reference ${error.data.problem.id}:`]);
  });

  test('422 for a refusal in an input parser or in createContext', async () => {
    expect((await send('parsed', '99999')).status).toBe(422);
    expect((await send('parsed', '1', () => ({ amount: small(99999) }))).status).toBe(422);
  });

  test.each([
    [404, 'NOT_FOUND', 'nowhere', '{}'],
    [400, 'BAD_REQUEST', 'place', '{'],
    [400, 'BAD_REQUEST', 'place', '5'],
    [409, 'CONFLICT', 'taken', '{}'],
  ])('keeps its own %d %s for %s with %s', async (status, code, path, body) => {
    const answer = await send(path, body);
    expect([answer.status, answer.error.data.code, answer.error.data.problem]).toEqual([status, code, undefined]);
  });
});

test.each([
  ['crash', 'connection to pg-7 lost'],
  ['bug', '-4242'],
])('pino logs the message and the stack of a %s', async (item, text) => {
  const lines: string[] = [];
  const error = await withAuthContext({ user: buyer() }, () => place({ ...tea, item })).catch((error) => error);
  const { id } = toLoggedProblem(error, pino({}, { write: (line) => void lines.push(line) })).body;
  const err = { message: expect.stringContaining(text), stack: expect.stringContaining('    at ') };
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ msg: 'Request failed', id, err }]);
});
