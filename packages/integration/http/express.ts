import type { ErrorRequestHandler } from 'express';
import { toProblem } from 'proviso/http';

export const sendProblem: ErrorRequestHandler = (error, _request, response, next) => {
  // Express's own 4xx errors, such as malformed JSON, are marked `expose`.
  if (response.headersSent || error.expose) return next(error);
  const { status, headers, body } = toProblem(error);
  response.status(status).set(headers).json(body);
};
