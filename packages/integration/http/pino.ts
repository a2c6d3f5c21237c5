import type { Logger } from 'pino';
import { toProblem, type Problem } from 'proviso/http';

export function toLoggedProblem(error: unknown, logger: Logger): Problem {
  return toProblem(error, { log: (err, id) => logger.error({ err, id }, 'Request failed') });
}
