import type { TRPCDefaultErrorShape, TRPCError } from '@trpc/server';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { ContractError } from 'proviso';
import { toProblem } from 'proviso/http';

const CODES = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  422: 'UNPROCESSABLE_CONTENT',
  429: 'TOO_MANY_REQUESTS',
  500: 'INTERNAL_SERVER_ERROR',
  503: 'SERVICE_UNAVAILABLE',
} as const;

export function formatProblem({ error, shape }: { error: TRPCError; shape: TRPCDefaultErrorShape }) {
  // Outside production tRPC adds the stack.
  const data = { ...shape.data, stack: undefined, problem: undefined, retryAfter: undefined };
  // A TRPCError with no message of its own repeats that of its cause.
  const repeatsOurs = error.cause instanceof ContractError && error.message === error.cause.message;
  if (error.code !== 'INTERNAL_SERVER_ERROR' && !repeatsOurs) return { ...shape, data };

  const { status, headers, body } = toProblem(error.cause ?? error);
  const code = CODES[status];
  return {
    message: body.detail,
    code: TRPC_ERROR_CODES_BY_KEY[code],
    data: { ...data, code, httpStatus: status, problem: body, retryAfter: headers['Retry-After'] },
  };
}
