import type { ErrorHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { toProblem } from 'proviso/http';

export const sendProblem: ErrorHandler = (error, context) => {
  if (error instanceof HTTPException) return error.getResponse();
  const { status, headers, body } = toProblem(error);
  return context.json(body, status, headers);
};
