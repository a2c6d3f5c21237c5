import { ContractError, ContractViolationError, type Category } from 'proviso';

export const STATUSES = {
  400: { title: 'Bad Request', detail: 'The input is invalid.' },
  401: { title: 'Unauthorized', detail: 'Sign in to continue.' },
  403: { title: 'Forbidden', detail: 'You are not allowed to do this.' },
  422: { title: 'Unprocessable Content', detail: 'The request cannot be carried out.' },
  429: { title: 'Too Many Requests', detail: 'Too many requests. Try again later.' },
  500: { title: 'Internal Server Error', detail: 'Something went wrong on our side.' },
  503: { title: 'Service Unavailable', detail: 'The service is unavailable. Try again later.' },
} as const;

export type Status = keyof typeof STATUSES;

const BY_CATEGORY = new Map<Category, Status>([
  ['validation', 400],
  ['authentication', 401],
  ['authorization', 403],
  ['business', 422],
  ['rate-limit', 429],
]);

export function statusOf(error: unknown): Status {
  if (!(error instanceof ContractError)) return 500;
  // Damage from outside blames "the caller", but that caller is the server's own code, not the client.
  if (error instanceof ContractViolationError && (error.type !== 'precondition' || error.blame !== 'caller')) {
    return 500;
  }
  if (error.code === 'RATE_LIMIT_UNAVAILABLE') return 503;
  return BY_CATEGORY.get(error.category) ?? 500;
}
