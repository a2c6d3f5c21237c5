import { runtime } from './settings';

/** Runs a check so that what it reads subscribes no effect of a reactive library. */
function untracked<Subject, Result>(test: (subject: Subject) => Result, subject: Subject): Result {
  const { untrack } = runtime;
  if (untrack === undefined) return test(subject);
  let result!: Result;
  // Not every such function returns what it ran.
  untrack(() => (result = test(subject)));
  return result;
}

/** For generated code, which never runs within an assertion, and so need not count them. */
export function setAsserting(count: 0 | 1): void {
  runtime.asserting = count;
}

/** Meanwhile, calls and writes check no assertion of their own. */
export function asAssertion<Subject, Result>(test: (subject: Subject) => Result, subject: Subject): Result {
  runtime.asserting++;
  try {
    return untracked(test, subject);
  } finally {
    runtime.asserting--;
  }
}
