import { createServerAction, type ActionResult } from 'proviso/next';

/** Runs a page's query by the rules of an action: a refusal is a result, and a signed-out user goes to sign in. */
export function load<Data>(query: () => Promise<Data>): Promise<ActionResult<Awaited<Data>>> {
  return createServerAction(query, { loginPath: '/login' })();
}
