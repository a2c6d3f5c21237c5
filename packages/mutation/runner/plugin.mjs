import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { runSuite } from './run-suite.mjs';
import { Schedule } from './schedule.mjs';
import { Screen } from './screen.mjs';
import { findSuites } from './suites.mjs';

/** The cost and coverage of each unmutated suite: written by one worker, read by all. */
const PROFILE = '.profile.json';
const FIRST_PASS_SUITES = 6;
const QUICK_MS = 300;
/** How the instrumented sources learn which mutant is active, and count what has run. */
const stryker = (globalThis.__stryker__ ??= {});

const describe = (failure) => failure && `${failure.name}: ${failure.message}`;

/** Stryker's "tests" are whole suites here, so code that runs while a file loads is covered like any other. */
class SuiteRunner {
  #suites = new Map(findSuites().map((suite) => [suite.id, suite]));
  #profile;
  #schedule;
  /** Set in the second pass. */
  #screen;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = [];
    const profile = {};
    const mutantCoverage = (stryker.mutantCoverage = { static: {}, perTest: {} });
    for (const [id, suite] of this.#suites) {
      stryker.currentTestId = id;
      const covered = await runSuite(suite, { isInstrumented: () => true, testTimeout: 300_000 });
      const plain = await runSuite(suite, { isInstrumented: () => false, testTimeout: 300_000 });
      const costs = plain.costs.map((cost, index) => Math.min(cost, covered.costs[index]));
      profile[id] = { costs, hits: mutantCoverage.perTest[id] ?? {} };
      const failureMessage = describe(covered.failure ?? plain.failure);
      const status = failureMessage ? TestStatus.Failed : TestStatus.Success;
      tests.push({ id, name: id, status, failureMessage, timeSpentMs: costs.reduce((sum, cost) => sum + cost, 0) });
    }
    writeFileSync(PROFILE, JSON.stringify(profile));
    return { status: DryRunStatus.Complete, tests, mutantCoverage };
  }

  async mutantRun({ activeMutant, sandboxFileName }) {
    if (this.#profile === undefined) this.#prepare();
    const mutant = { ...activeMutant, fileName: sandboxFileName };
    const runs = this.#schedule.runsFor(mutant);
    let nrOfTests = 0;
    for (const run of this.#screen ? runs : runs.filter(({ ms }) => ms < QUICK_MS).slice(0, FIRST_PASS_SUITES)) {
      nrOfTests++;
      if (await this.#screen?.clears(run, mutant)) continue;
      const first = await this.#run(run, [mutant]);
      if (!first.failure) continue;
      // Leaked state must not count as a kill: the same tests have to pass unmutated straight afterwards.
      const control = await this.#run({ ...run, mostTests: first.costs.length + 1 }, []);
      // Stryker answers this with a new worker, and leaves the mutant out of the score if it happens again.
      if (control.failure) throw new Error(`${run.id} fails unmutated. ${describe(control.failure)}`);
      // Nor must a busy machine.
      const { failure, timedOut } = first.timedOut ? await this.#run(run, [mutant]) : first;
      if (!failure) continue;
      this.#schedule.noteKill(mutant, run.id);
      if (timedOut) return { status: MutantRunStatus.Timeout, reason: `${run.id} ${describe(failure)}` };
      return { status: MutantRunStatus.Killed, killedBy: [run.id], failureMessage: describe(failure), nrOfTests };
    }
    return { status: MutantRunStatus.Survived, nrOfTests };
  }

  #prepare() {
    this.#profile = JSON.parse(readFileSync(PROFILE, 'utf8'));
    this.#schedule = new Schedule(this.#profile);
    const list = process.env.PROVISO_SURVIVORS;
    if (list === undefined) return;
    const survivors = JSON.parse(readFileSync(list, 'utf8')).map(({ id, file }) => ({
      id,
      fileName: path.resolve(file),
    }));
    this.#screen = new Screen(survivors, this.#schedule, async (run, group) => (await this.#run(run, group)).failure);
  }

  async #run({ id, ms, skip, mostTests }, mutants) {
    // An endless loop is ended by counting, which does not depend on how busy the machine is.
    const hitLimit = mutants.reduce((sum, mutant) => sum + 100 * this.#profile[id].hits[mutant.id], 100_000);
    Object.assign(stryker, { activeMutants: new Set(mutants.map((mutant) => mutant.id)), hitCount: 0, hitLimit });
    const isInstrumented = (file) => mutants.some(({ fileName }) => fileName === file);
    const testTimeout = Math.ceil(2000 + 20 * ms);
    const outcome = await runSuite(this.#suites.get(id), { isInstrumented, testTimeout, mostTests, skip });
    return { ...outcome, timedOut: stryker.hitCount > hitLimit || /Exceeded timeout/.test(outcome.failure?.message) };
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'suites', SuiteRunner)];
