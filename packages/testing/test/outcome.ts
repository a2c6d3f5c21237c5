import type { ContractError } from 'proviso';
import { setRateLimitStore, setResourceProvider, withAuthContext } from 'proviso/conditions';

export async function rejectionOf(work: Promise<unknown>) {
  return work.then(
    () => {
      throw new Error('Expected a rejection');
    },
    (error: ContractError) => error,
  );
}

export const messageOf = async (work: Promise<unknown>) => (await rejectionOf(work)).message;

/** The code in the message, as a reader would copy it. */
export const printedSequence = (failure: Error) => failure.message.split('\n\n')[1]!.replace(/^ {2}/gm, '');

/** The paragraph of a failure that follows the code. */
export const verdictOf = (failure: Error) => failure.message.split('\n\n')[2];

/** Runs the printed sequence as the body of an async test in which `names` are in scope, and gives what it throws. */
export async function paste(failure: Error, names: Record<string, unknown>) {
  const undos: (() => void)[] = [];
  const scope = {
    withAuthContext,
    setRateLimitStore: (...args: Parameters<typeof setRateLimitStore>) => undos.push(setRateLimitStore(...args)),
    setResourceProvider: (...args: Parameters<typeof setResourceProvider>) => undos.push(setResourceProvider(...args)),
    ...names,
  };
  const body = `'use strict'; return (async () => {\n${printedSequence(failure)}\n})();`;
  try {
    return await rejectionOf(new Function(...Object.keys(scope), body)(...Object.values(scope)));
  } finally {
    undos.forEach((undo) => undo());
  }
}
