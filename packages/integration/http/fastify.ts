import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ContractError } from 'proviso';
import { toProblem } from 'proviso/http';

export function sendProblem(error: FastifyError, _request: FastifyRequest, reply: FastifyReply): FastifyReply {
  // The 4xx errors of Fastify and its plugins, such as malformed JSON, go on to Fastify's own handler.
  const own = error instanceof Error && !(error instanceof ContractError) ? (error.statusCode ?? 500) : 500;
  if (own >= 400 && own < 500) throw error;
  const { status, headers, body } = toProblem(error);
  return reply.code(status).headers(headers).send(body);
}
