// Checks that overlapping calls neither lose nor make a change. The argument is the settings, as JSON.
// It prints the smallest program that fails, if there is one, and counts of what has happened.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { programs } from './programs.mjs';
import { rarePrograms } from './rare-programs.mjs';

const { watch, serial, transfers, context, rare, numRuns, seed } = JSON.parse(process.argv[2]);
if (!context) process.getBuiltinModule = undefined;
const { accountClass, reported, Run } = await import('./run.mjs');

const Account = accountClass(serial ? { watch, serial } : { watch });
const counts = { succeeded: 0, undone: 0, notUndone: 0, retried: 0, refusedRetry: 0, compared: 0 };

/** What Proviso has said of an attempt. */
function verdictOf({ call, error, rolledBack }) {
  if (error === undefined) return 'succeeded';
  if (rolledBack !== undefined) return rolledBack ? 'undone' : 'notUndone';
  if (reported.has(error)) return 'notUndone';
  // An inner call without a rescue need not be undone by itself, and a call from a job that is not bound may be
  // mistaken for an inner call.
  return call.inner || call.loose ? 'unknown' : 'undone';
}

function* faultsOfMarks(run) {
  const { marks, writes } = run;
  for (const { mark, account, attempts } of writes) {
    const verdicts = attempts.map(verdictOf);
    const allowed = verdicts.includes('undone') ? [0] : verdicts.includes('unknown') ? [0, 1] : [1];
    const times = marks[account].filter((found) => found === mark).length;
    if (!allowed.includes(times)) yield `Account ${account} has ${mark} ${times} times. Its calls: ${verdicts}`;
  }
}

function* faultsOfRetries(run) {
  for (const { attempts } of run.calls) {
    for (const attempt of attempts) {
      const { path, error, rolledBack, askedForRetry } = attempt;
      const retried = attempt !== attempts.at(-1);
      if (rolledBack === reported.has(error)) yield `The rescue and the report disagree on ${path}`;
      if (askedForRetry && retried !== rolledBack) yield `${path} has rolledBack ${rolledBack}, retried ${retried}`;
    }
  }
}

const outcomeOf = (run) => ({
  marks: run.marks,
  verdicts: run.calls.flatMap(({ attempts }) => attempts.map((it) => `${it.path} ${verdictOf(it)}`)).sort(),
});

async function faultsOfOrder(run) {
  // A job that is not bound may count as other code, which depends on the job before it.
  // A transfer holds its argument's turn only for each inner call, so other calls may come between those.
  if (!serial || transfers || run.program.looseJobs) return [];
  // `serial` does not keep apart inner calls that run side by side, and a job's start depends on other calls' jobs.
  if (run.jobBesideInnerCall) return [];
  const outcomes = [run, await new Run(Account, run.program).oneAfterAnother(run.order)].map(outcomeOf);
  counts.compared++;
  return isDeepStrictEqual(...outcomes) ? [] : [`Overlapping, and one after another: ${JSON.stringify(outcomes)}`];
}

/** Only an attempt that has written something counts. */
function count(run) {
  for (const attempt of new Set(run.writes.flatMap(({ attempts }) => attempts))) {
    const verdict = verdictOf(attempt);
    if (verdict !== 'unknown') counts[verdict]++;
    if (attempt.askedForRetry) counts[attempt === attempt.call.attempts.at(-1) ? 'refusedRetry' : 'retried']++;
  }
}

async function check(program) {
  const run = await new Run(Account, program).overlapping();
  count(run);
  const faults = [
    ...run.unplannedErrors,
    ...faultsOfMarks(run),
    ...faultsOfRetries(run),
    ...(await faultsOfOrder(run)),
  ];
  if (faults.length > 0) throw new Error(faults.join('\n'));
}

/** Node has nothing left to do when calls wait for each other for ever. */
function unlessStuck(checking) {
  return new Promise((resolve, reject) => {
    const stuck = () => setImmediate(reject, new Error('The program never ends'));
    process.once('beforeExit', stuck);
    checking.then(resolve, reject).finally(() => process.off('beforeExit', stuck));
  });
}

const source = rare ? fc.constant(rarePrograms[rare]) : programs({ serial, transfers });
const property = fc.asyncProperty(source, (program) => unlessStuck(check(program)));
const { failed, counterexample, errorInstance } = await fc.check(property, { numRuns, seed });
const failure = failed ? `${errorInstance.message}\nSeed ${seed}: ${JSON.stringify(counterexample[0])}` : undefined;
console.log(JSON.stringify({ failure, counts }));
