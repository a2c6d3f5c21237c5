import { asyncStorage } from '#platform';
import { qualifiedName } from '#values/classes';
import { isThenable } from '#values/promises';
import { asAssertion } from '../base/assertions';
import { SHARED } from '../base/keys';
import { changeRuntime, runtime, type AssertionScope } from '../base/settings';

const storage = asyncStorage<AssertionScope>(SHARED.assertion);

/** False if all is in mode `'off'`, and in code that an assertion has called: conditions may use contracted methods. */
export function assertionsApply(): boolean {
  if (runtime.asserting > 0 || (runtime.mode === 'off' && runtime.modes === undefined)) return false;
  return runtime.pendingAssertions === 0 || storage?.getStore()?.pending !== true;
}

/** The same for the invariants of a class, outside any call. `key` names the occasion. */
export function rulesApply(className: string, key: string | symbol): boolean {
  return assertionsApply() && runtime.modes?.(qualifiedName(className, key), undefined, className) !== 'off';
}

/** Conditions that are suspended run beside others, so each keeps its own culprit. */
function culpritHolder(): Pick<AssertionScope, 'culprit'> {
  const scope = runtime.pendingAssertions > 0 && runtime.asserting === 0 ? storage?.getStore() : undefined;
  return scope?.pending ? scope : runtime;
}

/** Notes the item at which `forAll` has failed. A `forAll` within the test may have noted one of its own. */
export function noteCulprit(item: unknown, index: number, test: object): void {
  const holder = culpritHolder();
  holder.culprit = { item, index, test, inner: holder.culprit?.test === test ? undefined : holder.culprit };
}

/** After a quantifier that has no single item to blame. */
export function dropCulprit(): void {
  const holder = culpritHolder();
  if (holder.culprit !== undefined) holder.culprit = undefined;
}

/** Before each condition that may call `forAll`. */
export function forgetCulprit(): void {
  runtime.culprit = undefined;
}

/** Runs an assertion that may go on after an `await`. */
export function asAsyncAssertion<Subject>(
  test: (subject: Subject) => unknown,
  subject: Subject,
  scope: AssertionScope,
): unknown {
  if (storage === undefined) return asAssertion(test, subject);
  const verdict = storage.run(scope, () => asAssertion(test, subject));
  scope.culprit = runtime.culprit;
  if (!isThenable(verdict)) return verdict;
  const count = (pending: boolean): void => {
    scope.pending = pending;
    changeRuntime({ pendingAssertions: runtime.pendingAssertions + (pending ? 1 : -1) });
  };
  count(true);
  return Promise.resolve(verdict).finally(() => count(false));
}
