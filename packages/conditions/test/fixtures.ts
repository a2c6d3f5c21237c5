import { ContractUsageError, ContractViolationError, withContract, type Call } from 'proviso';
import { withAuthContext, type AuthContext } from 'proviso/conditions';

export const user = (id: unknown, ...roles: unknown[]) => ({ user: { id, roles } }) as AuthContext;
export const as = <T>(id: unknown, fn: () => T) => withAuthContext(user(id), fn);

/** Counts by the first argument. */
export const key = ({ input }: Call) => input as string;

const undos: (() => void)[] = [];

/** Undoes a setter when the test ends. */
export const during = (undo: () => void) => void undos.push(undo);

afterEach(() => {
  for (const undo of undos.splice(0).reverse()) undo();
  jest.useRealTimers();
});

export const syncAction = (requires: unknown, body: (input: never) => unknown = () => 'done') =>
  withContract((input?: unknown) => body(input as never), { name: 'act', requires: requires as never });

export const asyncAction = (requires: unknown, body: (input: never) => unknown = () => 'done') =>
  withContract(async (input?: unknown) => body(input as never), { name: 'act', requires: requires as never });

export function thrownBy(fn: () => unknown) {
  try {
    fn();
  } catch (error) {
    return error as ContractViolationError;
  }
  throw new Error('Nothing was thrown');
}

export const rejectionOf = (promise: Promise<unknown>): Promise<ContractViolationError> =>
  promise.then(
    () => Promise.reject(new Error('The promise was fulfilled')),
    (error) => error,
  );

/** What a client may learn from a refusal. */
export function refusal(error: unknown) {
  expect(error).toBeInstanceOf(ContractViolationError);
  const { code, category, reason, details, blame } = error as ContractViolationError;
  expect(blame).toBe('caller');
  return { code, category, reason, ...(Object.keys(details).length > 0 && { details }) };
}

export function usage(error: unknown) {
  expect(error).toBeInstanceOf(ContractUsageError);
  return (error as Error).message;
}

export const misuseOf = (fn: () => unknown) => usage(thrownBy(fn));

/** `'done'`, or the code of the refusal. */
export function codeOf(fn: () => unknown) {
  try {
    return fn();
  } catch (error) {
    return refusal(error).code;
  }
}

export const settle = (promise: Promise<unknown>) => promise.catch((error) => refusal(error).code);
export const tick = () => new Promise((resolve) => setImmediate(resolve));
export const never = () => new Promise<never>(() => {});
export const fail = (error: unknown) => (): never => {
  throw error;
};
