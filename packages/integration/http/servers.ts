import { serve } from '@hono/node-server';
import { Body, Controller, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import { once } from 'node:events';
import type { Server } from 'node:http';
import { sendProblem as expressProblem } from './express';
import { sendProblem as fastifyProblem } from './fastify';
import { sendProblem as honoProblem } from './hono';
import { ProblemFilter } from './nest';

type Handle = (body: never) => Promise<object>;

async function listening(server: Server): Promise<Server> {
  await once(server, 'listening');
  return server;
}

function serveHono(app: Hono): Promise<Server> {
  app.onError(honoProblem);
  return listening(serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1', overrideGlobalObjects: false }) as Server);
}

/** For each framework, starts a server that gives the JSON body of `POST /` to `handle`. */
export const servers: Record<string, (handle: Handle) => Promise<Server>> = {
  Express(handle) {
    const app = express();
    app.post('/', express.json(), async (request, response) => {
      response.status(201).json(await handle(request.body as never));
    });
    app.use(expressProblem);
    return listening(app.listen(0, '127.0.0.1'));
  },

  async Fastify(handle) {
    const app = Fastify().setErrorHandler(fastifyProblem);
    app.post('/', async (request, reply) => reply.code(201).send(await handle(request.body as never)));
    await app.listen({ port: 0, host: '127.0.0.1' });
    return app.server;
  },

  Hono(handle) {
    const app = new Hono();
    app.post('/', async (context) => context.json(await handle(await context.req.json<never>()), 201));
    return serveHono(app);
  },

  "Hono's validator"(handle) {
    const app = new Hono();
    const json = validator('json', (body) => body);
    app.post('/', json, async (context) => context.json(await handle(context.req.valid('json') as never), 201));
    return serveHono(app);
  },

  async NestJS(handle) {
    @Controller()
    class Orders {
      place(body: never): Promise<object> {
        return handle(body);
      }
    }
    // Applied by hand, since this file is compiled with standard decorators.
    Body()(Orders.prototype, 'place', 0);
    Post()(Orders.prototype, 'place', Object.getOwnPropertyDescriptor(Orders.prototype, 'place')!);

    @Module({ controllers: [Orders] })
    class Shop {}

    const app = await NestFactory.create(Shop, { logger: false });
    app.useGlobalFilters(new ProblemFilter());
    return app.listen(0, '127.0.0.1');
  },
};
