import type { ErrorHandler, HonoRequest } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { toProblem } from 'proviso/http';

// `req.json()` throws a bare SyntaxError. Parsing again tells it from one that is the server's fault.
async function isMalformedJson(error: Error, request: HonoRequest): Promise<boolean> {
  if (!(error instanceof SyntaxError) || !request.raw.bodyUsed) return false;
  return request.json().then(
    () => false,
    (again: Error) => again.message === error.message,
  );
}

export const sendProblem: ErrorHandler = async (error, context) => {
  if (error instanceof HTTPException) return error.getResponse();
  if (await isMalformedJson(error, context.req)) return context.text('The request body is not valid JSON', 400);
  const { status, headers, body } = toProblem(error);
  return context.json(body, status, headers);
};
