import type { Problem } from 'proviso/http';
import { reportFailure } from './failure';
import { toFieldErrors } from './field-errors';
import { redirect } from './navigation';
import { readOptions, type WrapperOptions } from './options';

/** What a wrapped action resolves to. */
export type ActionResult<Data = unknown> =
  | { readonly success: true; readonly data: Data }
  | {
      readonly success: false;
      /** A sentence that is safe to show. For a bug it is generic, and ends with the id of the log entry. */
      readonly error: string;
      readonly code: string;
      /** A schema's messages by dotted field name, such as `'address.city'` or `'lines.0.price'`. */
      readonly fieldErrors?: Readonly<Record<string, string[] | undefined>>;
    };

type Leading<Args extends unknown[]> = Args extends [infer First, ...infer Rest]
  ? [] | [First, ...Leading<Rest>]
  : Args;

type After<Args extends unknown[], Bound extends unknown[]> = Bound extends [unknown, ...infer Others]
  ? Args extends [unknown?, ...infer Rest]
    ? After<Rest, Others>
    : []
  : Args;

/** A wrapped action. It fits a direct call, `<form action>` and `useActionState`, before and after `bind`. */
export interface ServerAction<Args extends unknown[], Data> {
  // A call takes the first signature and inference takes the last. `<form action>` accepts only the one between.
  (...args: Args): Promise<ActionResult<Data>>;
  (...args: Args): Promise<void>;
  (...args: Args): Promise<ActionResult<Data>>;
  bind<Bound extends Leading<Args>>(thisArg: unknown, ...bound: Bound): ServerAction<After<Args, Bound>, Data>;
}

/**
 * Makes a Server Action that resolves to a result instead of throwing, and shows the client nothing of a bug.
 * `fn` gets the arguments unchanged. `redirect()`, `notFound()` and the other signals of Next.js pass through.
 *
 * @example
 * export const addNote = createServerAction(
 *   async (_previous: unknown, form: FormData) => notes.add(readForm(form, NewNote)),
 *   { loginPath: '/login' },
 * );
 */
export function createServerAction<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
  options: WrapperOptions = {},
): ServerAction<Args, Awaited<Result>> {
  const settings = readOptions('createServerAction', fn, options);
  const action = async (...args: Args): Promise<ActionResult> => {
    try {
      return { success: true, data: await fn(...args) };
    } catch (error) {
      const problem = await reportFailure(error, settings);
      if (problem.status === 401 && settings.loginPath !== undefined) redirect(settings.loginPath);
      return toFailure(problem);
    }
  };
  return action as unknown as ServerAction<Args, Awaited<Result>>;
}

function toFailure({ body: { detail, code, issues = [] } }: Problem): ActionResult {
  const general = issues.filter(({ path }) => path.length === 0).map(({ message }) => message);
  const fieldErrors = toFieldErrors(issues);
  return { success: false, error: general.join('\n') || detail, code, ...(fieldErrors && { fieldErrors }) };
}
