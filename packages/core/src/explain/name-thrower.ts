import { isObject, tagOf } from '#values/kinds';
import { ContractError } from '../base/errors/contract-error';

const annotated = new WeakSet<object>();

/** The error stays the very same, as its thrower may count on that. Only a TypeError's message is nobody's promise. */
export function nameThrower(error: unknown, subject: string): unknown {
  if (!isObject(error) || tagOf(error) !== 'Error' || error instanceof ContractError || annotated.has(error))
    return error;
  annotated.add(error);
  const { name, message, stack } = error as Error;
  const note = `\n  ${subject} threw this.`;
  Reflect.set(
    error,
    'stack',
    stack?.replace(/\n +at |$/, (frames) => note + frames),
  );
  if (name === 'TypeError') Reflect.set(error, 'message', message + note);
  return error;
}
