import { Hono, type HonoRequest } from 'hono';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { withContract } from 'proviso';
import { auth, rateLimit, setRateLimitStore, validates, withAuthContext } from 'proviso/conditions';
import { z } from 'zod';
import { sendProblem } from '../http/hono';
import { servers } from '../http/servers';

const Order = z.object({ item: z.string(), quantity: z.number().positive('Order at least one') });

const place = withContract(
  async ({ item, quantity }: z.infer<typeof Order>) => {
    if (item === 'crash') throw new Error('connection to db-7 lost');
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
    [422, 'PRECONDITION_FAILED', 'the item is in stock', buyer(), { ...tea, item: 'unicorn' }],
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
    expect(text).not.toContain('db-7');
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
