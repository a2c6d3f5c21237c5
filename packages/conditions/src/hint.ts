import { ContractError, ContractViolationError, type Category } from 'proviso';

/** Advice for the developer. It names fields and types and never a value, which may be a token. */
class Hint extends Error {}

interface RefusalOptions {
  readonly code: string;
  readonly category: Category;
  readonly details?: Readonly<Record<string, unknown>>;
}

/** A client reads `reason` and `details`, so the hint travels as the cause. */
export function refuse(reason: string, options: RefusalOptions, hint: string | undefined): ContractError {
  return new ContractError(reason, hint === undefined ? options : { ...options, cause: new Hint(hint) });
}

/** Adds the hint of a refusal to its message. The violation exists only once the guard has answered. */
export function showHint(error: unknown): void {
  if (!(error instanceof ContractViolationError) || !(error.cause instanceof Hint)) return;
  const { message, stack, cause } = error;
  const line = `\n  ${cause.message}`;
  // Each guard of each call that the refusal leaves is told of it.
  if (message.includes(line)) return;
  Reflect.set(error, 'message', message + line);
  if (typeof stack !== 'string') return;
  const shown = stack.replace(message, () => message + line);
  Reflect.set(error, 'stack', shown);
}
